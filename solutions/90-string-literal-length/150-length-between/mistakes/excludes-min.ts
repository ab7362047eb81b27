// A length equal to `Min` is rejected. The count reaches `Min` only as the last character goes, so
// compare once more when the string is empty.
type Indexes<S, Seen extends 0[] = [], Found = never> = S extends `${infer _First}${infer Rest}`
  ? Indexes<Rest, [...Seen, 0], Found | Seen['length']>
  : Found

export type LengthBetween<S extends string, Min extends number, Max extends number> =
  Max extends Indexes<S> ? false : Min extends Indexes<S> ? true : false
