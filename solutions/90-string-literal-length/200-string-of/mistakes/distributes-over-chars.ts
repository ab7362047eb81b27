// Good strings give `boolean`. With `Chars` on the left of `extends`, each allowed character is
// compared by itself, and all but one say no. Ask whether the character extends `Chars`.
export type IsStringOf<S, Chars, Min, Max, Seen extends 0[] = [], Counts = 0> = S extends `${infer First}${infer Rest}`
  ? Seen['length'] extends Max
    ? false
    : Chars extends First
      ? IsStringOf<Rest, Chars, Min, Max, [...Seen, 0], Counts | [...Seen, 0]['length']>
      : false
  : Min extends Counts
    ? true
    : false
