export type Mutable<T> = unknown
