export type MyRequired<T> = unknown
