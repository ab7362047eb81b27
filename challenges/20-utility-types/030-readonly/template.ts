export type MyReadonly<T> = unknown
