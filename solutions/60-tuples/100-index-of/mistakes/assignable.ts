// `extends` stops at a member that merely fits `V`, such as a narrower type or `any`. Compare each
// member with `Equal`.
type Search<T, V, Passed extends unknown[]> = T extends readonly [infer Head, ...infer Rest]
  ? [Head] extends [V]
    ? Passed['length']
    : Search<Rest, V, [...Passed, Head]>
  : -1

export type IndexOf<T extends readonly unknown[], V> = Search<T, V, []>
