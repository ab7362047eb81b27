export type ArrayOrSingle<T> = unknown
