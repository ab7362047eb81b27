// The first member that does not fit ends the result. Skip that member and carry on with the rest.
export type Filter<T extends readonly unknown[], V> = T extends readonly [infer Head, ...infer Rest]
  ? [Head] extends [V]
    ? [Head, ...Filter<Rest, V>]
    : []
  : []
