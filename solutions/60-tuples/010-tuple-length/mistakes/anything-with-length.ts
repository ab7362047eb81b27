// The lengths are right, but strings and other objects have a `length` too, and they get in.
// Constrain `T` to arrays.
export type TupleLength<T extends { length: number }> = T['length']
