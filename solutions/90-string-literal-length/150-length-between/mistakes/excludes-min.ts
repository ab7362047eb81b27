// A length equal to `Min` is rejected. The positions of a string stop one short of its length, so
// the full count has to be compared with `Min` as well.
type Indexes<S, Seen extends 0[] = [], Found = never> = S extends `${infer _First}${infer Rest}`
  ? Indexes<Rest, [...Seen, 0], Found | Seen['length']>
  : Found

export type LengthBetween<S extends string, Min extends number, Max extends number> =
  Max extends Indexes<S> ? false : Min extends Indexes<S> ? true : false
