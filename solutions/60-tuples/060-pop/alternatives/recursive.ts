// Copies members from the front for as long as another follows, so the last is left behind.
export type Pop<T extends readonly unknown[]> = T extends readonly [infer Head, infer Next, ...infer Rest]
  ? [Head, ...Pop<[Next, ...Rest]>]
  : []
