export type Nullable<T> = unknown
