export type StrictOmit<T, K> = unknown
