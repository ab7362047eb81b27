// The reversed remainder goes in as one member, so the result is a nest of pairs. Spread the
// recursive call.
export type Reverse<T extends readonly unknown[]> = T extends readonly [infer Head, ...infer Rest]
  ? [Reverse<Rest>, Head]
  : []
