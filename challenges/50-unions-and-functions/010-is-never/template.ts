export type IsNever<T> = unknown
