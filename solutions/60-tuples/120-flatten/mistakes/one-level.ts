// A nested tuple is spread as it stands, so the tuples inside it survive. Flatten it before you
// spread it.
export type Flatten<T extends readonly unknown[]> = T extends readonly [infer Head, ...infer Rest]
  ? [Head] extends [readonly unknown[]]
    ? [...Head, ...Flatten<Rest>]
    : [Head, ...Flatten<Rest>]
  : []
