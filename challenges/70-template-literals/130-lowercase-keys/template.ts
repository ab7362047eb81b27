export type LowercaseKeys<T> = unknown
