export type AtLeastOne<T> = unknown
