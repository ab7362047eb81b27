export type Filter<T extends readonly unknown[], V> = T extends readonly [infer Head, ...infer Rest]
  ? [Head] extends [V]
    ? [Head, ...Filter<Rest, V>]
    : Filter<Rest, V>
  : []
