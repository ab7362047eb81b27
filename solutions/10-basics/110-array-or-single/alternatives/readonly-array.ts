export type ArrayOrSingle<T> = T | readonly T[]
