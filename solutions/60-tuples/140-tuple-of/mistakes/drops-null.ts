// The members have lost `null` and `undefined`. Each member is the whole of `V`, so add it to the
// tuple just as it is.
export type TupleOf<V, N extends number, Built extends unknown[] = []> = Built['length'] extends N
  ? Built
  : TupleOf<V, N, [...Built, NonNullable<V>]>
