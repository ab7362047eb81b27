export type TupleOf<V, N extends number> = unknown
