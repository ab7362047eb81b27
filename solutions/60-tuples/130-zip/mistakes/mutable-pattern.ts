// A readonly tuple does not match a mutable pattern, so it seems to have run out at once. Both
// patterns need `readonly`.
export type Zip<A extends readonly unknown[], B extends readonly unknown[]> = [A, B] extends [
  [infer HeadA, ...infer RestA],
  [infer HeadB, ...infer RestB],
]
  ? [[HeadA, HeadB], ...Zip<RestA, RestB>]
  : []
