export type MyExtract<T, U> = unknown
