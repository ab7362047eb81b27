export type PickByType<T, V> = { [Key in keyof T as T[Key] extends V ? Key : never]: T[Key] }
