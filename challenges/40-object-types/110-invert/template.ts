export type Invert<T> = unknown
