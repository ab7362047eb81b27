// Counts with a tail recursion, and matches the counter against `{ length: N }`.
export type HasLength<S extends string, N extends number, Seen extends 0[] = []> = S extends `${infer _}${infer Rest}`
  ? HasLength<Rest, N, [...Seen, 0]>
  : Seen extends { length: N }
    ? true
    : false
