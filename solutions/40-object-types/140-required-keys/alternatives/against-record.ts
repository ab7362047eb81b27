export type RequiredKeys<T> = keyof { [Key in keyof T as T extends Record<Key, T[Key]> ? Key : never]: 0 }
