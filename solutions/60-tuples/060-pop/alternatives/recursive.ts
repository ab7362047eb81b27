export type Pop<T extends readonly unknown[]> = T extends readonly [infer Head, infer Next, ...infer Rest]
  ? [Head, ...Pop<[Next, ...Rest]>]
  : []
