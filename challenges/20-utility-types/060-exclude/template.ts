export type MyExclude<T, U> = unknown
