// Splits `keyof T` with a distributive conditional type, in place of mapping and indexing.
export type Entry<T, Key extends keyof T = keyof T> = Key extends unknown ? [Key, T[Key]] : never
