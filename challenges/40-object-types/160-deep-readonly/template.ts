export type DeepReadonly<T> = unknown
