export type ReadonlyNullable<T> = unknown
