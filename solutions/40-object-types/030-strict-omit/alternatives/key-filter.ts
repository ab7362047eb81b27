export type StrictOmit<T, K extends keyof T> = { [Key in keyof T as Exclude<Key, K>]: T[Key] }
