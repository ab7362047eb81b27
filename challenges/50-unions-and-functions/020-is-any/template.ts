export type IsAny<T> = unknown
