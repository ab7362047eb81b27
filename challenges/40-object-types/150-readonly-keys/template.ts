export type ReadonlyKeys<T> = unknown
