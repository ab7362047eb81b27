export type Paths<T> = unknown
