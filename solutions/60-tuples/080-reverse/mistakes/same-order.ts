// The members come out in the order in which they went in. A member taken from one end of the input
// has to go to the other end of the result.
export type Reverse<T extends readonly unknown[]> = T extends readonly [infer Head, ...infer Rest]
  ? [Head, ...Reverse<Rest>]
  : []
