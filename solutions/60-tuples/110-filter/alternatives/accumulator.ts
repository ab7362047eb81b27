// Collects the kept members in an accumulator, so there is one recursive call, and it is a tail call.
export type Filter<T extends readonly unknown[], V, Kept extends unknown[] = []> = T extends readonly [
  infer Head,
  ...infer Rest,
]
  ? Filter<Rest, V, [Head] extends [V] ? [...Kept, Head] : Kept>
  : Kept
