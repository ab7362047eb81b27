// Puts `V` in the tuple pattern itself, so the head is tested without being named or distributed.
export type Filter<T extends readonly unknown[], V> = T extends readonly [unknown, ...infer Rest]
  ? T extends readonly [V, ...unknown[]]
    ? [T[0], ...Filter<Rest, V>]
    : Filter<Rest, V>
  : []
