export type Entry<T, Key extends keyof T = keyof T> = Key extends unknown ? [Key, T[Key]] : never
