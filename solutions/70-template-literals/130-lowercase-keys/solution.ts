type LowercaseKey<Key> = Key extends string ? Lowercase<Key> : Key

export type LowercaseKeys<T> = { [Key in keyof T as LowercaseKey<Key>]: T[Key] }
