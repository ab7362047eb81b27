export type ArrayOrSingle<T> = T | T[]
