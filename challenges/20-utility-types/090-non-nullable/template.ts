export type MyNonNullable<T> = unknown
