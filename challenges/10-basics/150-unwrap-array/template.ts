export type Unwrap<T> = unknown
