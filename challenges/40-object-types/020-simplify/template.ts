export type Simplify<T> = unknown
