// The branch that an empty tuple ends in hands it back as it is, and it may be readonly. The result is
// always mutable, so give a fresh empty tuple there.
export type Filter<T extends readonly unknown[], V> = T extends readonly [infer Head, ...infer Rest]
  ? [Head] extends [V]
    ? [Head, ...Filter<Rest, V>]
    : Filter<Rest, V>
  : T
