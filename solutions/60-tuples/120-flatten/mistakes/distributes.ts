// The test of the head distributes, so a union member such as `boolean` gives one whole tuple for
// each of its parts. Switch distribution off in that test.
export type Flatten<T extends readonly unknown[]> = T extends readonly [infer Head, ...infer Rest]
  ? Head extends readonly unknown[]
    ? [...Flatten<Head>, ...Flatten<Rest>]
    : [Head, ...Flatten<Rest>]
  : []
