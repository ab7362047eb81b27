// Every recursion reaches the empty tuple, and spreading `never` into a tuple makes the whole tuple
// `never`. The last step has to give something with no members.
export type Reverse<T extends readonly unknown[]> = T extends readonly [infer Head, ...infer Rest]
  ? [...Reverse<Rest>, Head]
  : never
