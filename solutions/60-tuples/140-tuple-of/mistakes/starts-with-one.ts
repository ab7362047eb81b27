// The tuple has a member before its length is first tested, so it has already passed 0 and grows
// until the compiler gives up. Start from the empty tuple.
export type TupleOf<V, N extends number, Built extends unknown[] = [V]> = Built['length'] extends N
  ? Built
  : TupleOf<V, N, [...Built, V]>
