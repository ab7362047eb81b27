export type TupleToObject<T> = unknown
