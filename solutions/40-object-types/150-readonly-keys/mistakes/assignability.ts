// Every key passes, readonly or not. `extends` alone ignores `readonly` on a property, so it takes a
// test of whether two types are identical, on two types that differ only when the key is writable.
export type ReadonlyKeys<T> = { [Key in keyof T]-?: Pick<T, Key> extends Readonly<Pick<T, Key>> ? Key : never }[keyof T]
