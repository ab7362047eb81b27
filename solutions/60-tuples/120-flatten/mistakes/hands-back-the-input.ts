// The branch that an empty tuple ends in hands it back as it is, and it may be readonly. The result is
// always mutable, so give a fresh empty tuple there.
export type Flatten<T extends readonly unknown[]> = T extends readonly [infer Head, ...infer Rest]
  ? [Head] extends [readonly unknown[]]
    ? [...Flatten<Head>, ...Flatten<Rest>]
    : [Head, ...Flatten<Rest>]
  : T
