// A tuple written `as const` is readonly, and a readonly tuple does not fit a mutable array type.
// Widen the constraint so that it asks only for reading.
export type TupleLength<T extends unknown[]> = T['length']
