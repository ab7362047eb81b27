export type PickByType<T, V> = unknown
