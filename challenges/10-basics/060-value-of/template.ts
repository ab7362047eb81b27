export type ValueOf<T> = unknown
