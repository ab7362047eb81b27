export type IsUnion<T> = unknown
