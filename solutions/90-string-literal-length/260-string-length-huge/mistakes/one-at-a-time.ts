// Short strings are counted, but the recursion gives out at 1,000 characters. Even a tail call gets
// only that many steps, so each step has to take a whole chunk, with a small count for each size of
// chunk.
export type StringLength<S extends string, Seen extends 0[] = []> = S extends `${infer _First}${infer Rest}`
  ? StringLength<Rest, [...Seen, 0]>
  : Seen['length']
