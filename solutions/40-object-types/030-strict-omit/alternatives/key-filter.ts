// Drops the keys in an `as` clause, in place of calling `Omit`.
export type StrictOmit<T, K extends keyof T> = { [Key in keyof T as Exclude<Key, K>]: T[Key] }
