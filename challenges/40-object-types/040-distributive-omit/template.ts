export type DistributiveOmit<T, K> = unknown
