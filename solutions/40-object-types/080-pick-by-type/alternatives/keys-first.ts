// First collects the matching keys as a union, by mapping and indexing, and then picks them.
type KeysOfType<T, V> = { [Key in keyof T]-?: T[Key] extends V ? Key : never }[keyof T]

export type PickByType<T, V> = Pick<T, KeysOfType<T, V>>
