export type PropertyType<T, K> = unknown
