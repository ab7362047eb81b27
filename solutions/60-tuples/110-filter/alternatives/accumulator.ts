export type Filter<T extends readonly unknown[], V, Kept extends unknown[] = []> = T extends readonly [
  infer Head,
  ...infer Rest,
]
  ? Filter<Rest, V, [Head] extends [V] ? [...Kept, Head] : Kept>
  : Kept
