// Matches the tuple as an object with a `length`, and infers that property.
export type TupleLength<T extends readonly unknown[]> = T extends { length: infer Length } ? Length : never
