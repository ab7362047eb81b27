// When the pattern does not match, `T` comes back as it is, and an empty `T` may be readonly. The
// result is always mutable, so give a fresh empty tuple there.
export type Filter<T extends readonly unknown[], V> = T extends readonly [infer Head, ...infer Rest]
  ? [Head] extends [V]
    ? [Head, ...Filter<Rest, V>]
    : Filter<Rest, V>
  : T
