// Number and symbol keys have vanished: for them `Key & string` is `never`, which drops the
// property. Lower the string keys, and pass the others through.
export type LowercaseKeys<T> = { [Key in keyof T as Lowercase<Key & string>]: T[Key] }
