export type MyExclude<T, U> = T extends U ? never
