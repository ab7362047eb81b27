// Finds the keys that match with `PickByType`, and omits those.
type PickByType<T, V> = { [Key in keyof T as T[Key] extends V ? Key : never]: T[Key] }

export type OmitByType<T, V> = Omit<T, keyof PickByType<T, V>>
