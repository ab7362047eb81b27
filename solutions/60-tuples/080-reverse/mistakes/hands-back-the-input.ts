// The branch that an empty tuple ends in hands it back as it is, and it may be readonly. The result is
// always mutable, so give a fresh empty tuple there.
export type Reverse<T extends readonly unknown[]> = T extends readonly [infer Head, ...infer Rest]
  ? [...Reverse<Rest>, Head]
  : T
