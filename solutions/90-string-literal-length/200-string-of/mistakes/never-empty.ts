// `''` is rejected even when `Min` is 0. The test of the alphabet should have nothing against an
// empty string: leave that to the limits.
type Indexes<S, Seen extends 0[] = [], Found = never> = S extends `${infer _First}${infer Rest}`
  ? Indexes<Rest, [...Seen, 0], Found | Seen['length']>
  : Found

type UsesOnly<S, Chars> = S extends `${infer First}${infer Rest}`
  ? First extends Chars
    ? Rest extends ''
      ? true
      : UsesOnly<Rest, Chars>
    : false
  : false

export type IsStringOf<S extends string, Chars extends string, Min extends number, Max extends number> =
  UsesOnly<S, Chars> extends false
    ? false
    : Max extends Indexes<S>
      ? false
      : Min extends Indexes<`${S}.`>
        ? true
        : false
