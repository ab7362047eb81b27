// Takes the two tuples apart with one conditional type each, in place of matching them as a pair.
export type Zip<A extends readonly unknown[], B extends readonly unknown[]> = A extends readonly [
  infer HeadA,
  ...infer RestA,
]
  ? B extends readonly [infer HeadB, ...infer RestB]
    ? [[HeadA, HeadB], ...Zip<RestA, RestB>]
    : []
  : []
