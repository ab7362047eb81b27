// A readonly tuple does not match a mutable pattern, so it comes back untouched. Put `readonly` on
// the pattern, and end with a fresh `[]`.
export type Reverse<T extends readonly unknown[]> = T extends [infer Head, ...infer Rest]
  ? [...Reverse<Rest>, Head]
  : T
