// A length equal to `Max` is rejected. Reaching `Max` is fine: the string is too long only if
// another character follows.
type Counts<S, Seen extends 0[] = [], Found = 0> = S extends `${infer _First}${infer Rest}`
  ? Counts<Rest, [...Seen, 0], Found | Seen['length']>
  : Found | Seen['length']

export type LengthBetween<S extends string, Min extends number, Max extends number> =
  Max extends Counts<S> ? false : Min extends Counts<S> ? true : false
