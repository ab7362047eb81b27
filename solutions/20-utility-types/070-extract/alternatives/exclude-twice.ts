export type MyExtract<T, U> = Exclude<T, Exclude<T, U>>
