export type ArrayOrSingle<T> = Array<T> | T
