// Checks the characters and counts them in one walk, keeping the counts so far to test `Min` at the end.
export type IsStringOf<
  S extends string,
  Chars extends string,
  Min extends number,
  Max extends number,
  Seen extends 0[] = [],
  Earlier = never,
> = S extends `${infer First}${infer Rest}`
  ? Seen['length'] extends Max
    ? false
    : First extends Chars
      ? IsStringOf<Rest, Chars, Min, Max, [...Seen, 0], Earlier | Seen['length']>
      : false
  : Min extends Earlier | Seen['length']
    ? true
    : false
