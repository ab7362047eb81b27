export type TupleLength<T> = unknown
