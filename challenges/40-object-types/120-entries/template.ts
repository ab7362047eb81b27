export type Entry<T> = unknown
