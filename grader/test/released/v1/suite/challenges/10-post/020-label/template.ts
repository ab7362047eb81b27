export type Label<T> = unknown
