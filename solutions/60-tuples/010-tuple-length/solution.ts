export type TupleLength<T extends readonly unknown[]> = T['length']
