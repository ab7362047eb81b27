// An array with a literal `length` is still not a tuple: it has no positions of its own. Build the
// tuple one member at a time.
export type TupleOf<V, N extends number> = V[] & { length: N }
