export type Zip<A extends readonly unknown[], B extends readonly unknown[]> = A extends readonly [
  infer HeadA,
  ...infer RestA,
]
  ? B extends readonly [infer HeadB, ...infer RestB]
    ? [[HeadA, HeadB], ...Zip<RestA, RestB>]
    : []
  : []
