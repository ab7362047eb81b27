export type MyPartial<T> = unknown
