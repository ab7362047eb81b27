// Every key passes, because `extends` ignores `readonly` on a property. You need a test of whether two
// types are identical, not whether one fits the other.
export type ReadonlyKeys<T> = { [Key in keyof T]-?: Pick<T, Key> extends Readonly<Pick<T, Key>> ? Key : never }[keyof T]
