// Readonly tuples are not being opened. `as const` makes every level readonly, so each test for a
// tuple has to allow that.
export type Flatten<T extends readonly unknown[]> = T extends readonly [infer Head, ...infer Rest]
  ? [Head] extends [unknown[]]
    ? [...Flatten<Head>, ...Flatten<Rest>]
    : [Head, ...Flatten<Rest>]
  : []
