export type ElementOf<T> = unknown
