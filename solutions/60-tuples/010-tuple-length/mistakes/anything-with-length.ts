// The lengths are right, but a string or another object with a `length` is accepted too. Constrain the
// type parameter to arrays.
export type TupleLength<T extends { length: number }> = T['length']
