export type WithTimestamps<T> = unknown
