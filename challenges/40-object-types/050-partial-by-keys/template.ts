export type PartialByKeys<T, K> = unknown
