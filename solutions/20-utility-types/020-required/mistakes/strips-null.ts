// `null` has gone, and so has the `undefined` of a key that was never optional. Change the modifier
// and leave the values as they are.
export type MyRequired<T> = { [Key in keyof T]-?: NonNullable<T[Key]> }
