export type RequiredByKeys<T, K> = unknown
