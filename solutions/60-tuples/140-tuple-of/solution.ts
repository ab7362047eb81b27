type Grow<V, N extends number, Built extends unknown[]> = Built['length'] extends N
  ? Built
  : Grow<V, N, [...Built, V]>

export type TupleOf<V, N extends number> = Grow<V, N, []>
