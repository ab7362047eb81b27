// A member that stays has been intersected with `V`, which shows as soon as they are objects. The
// test has already said that it fits, so keep the member itself.
export type Filter<T extends readonly unknown[], V> = T extends readonly [infer Head, ...infer Rest]
  ? [Head] extends [V]
    ? [Head & V, ...Filter<Rest, V>]
    : Filter<Rest, V>
  : []
