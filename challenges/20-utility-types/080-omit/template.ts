export type MyOmit<T, K> = unknown
