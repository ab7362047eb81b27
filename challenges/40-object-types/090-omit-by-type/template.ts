export type OmitByType<T, V> = unknown
