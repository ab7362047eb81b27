// Keeps a key if `T` fits a `Record` that demands it, and takes `keyof` the result.
export type RequiredKeys<T> = keyof { [Key in keyof T as T extends Record<Key, T[Key]> ? Key : never]: 0 }
