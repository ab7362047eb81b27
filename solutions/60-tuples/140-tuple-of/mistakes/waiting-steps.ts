// Short tuples are right, but the recursive call sits inside a tuple, so every step waits for the
// next and the compiler gives up at about 50. Add the member to the accumulator, and make the call
// the whole branch.
export type TupleOf<V, N extends number, Count extends unknown[] = []> = Count['length'] extends N
  ? []
  : [V, ...TupleOf<V, N, [...Count, 0]>]
