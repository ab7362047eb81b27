// The two members go straight into the result, which interleaves the tuples. Each pair needs
// brackets of its own.
export type Zip<A extends readonly unknown[], B extends readonly unknown[]> = [A, B] extends [
  readonly [infer HeadA, ...infer RestA],
  readonly [infer HeadB, ...infer RestB],
]
  ? [HeadA, HeadB, ...Zip<RestA, RestB>]
  : []
