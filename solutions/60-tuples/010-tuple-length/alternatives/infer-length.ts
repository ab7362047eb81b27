export type TupleLength<T extends readonly unknown[]> = T extends { length: infer Length } ? Length : never
