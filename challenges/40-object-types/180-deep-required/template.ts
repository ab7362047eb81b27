export type DeepRequired<T> = unknown
