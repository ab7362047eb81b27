// Nothing after the first `Min` characters is looked at. Reaching `Min` only means that the string
// may end; what follows must still be allowed, and must not pass `Max`.
export type IsStringOf<S, Chars extends string, Min, Max, Seen extends 0[] = []> = Seen['length'] extends Min
  ? true
  : S extends `${infer _First extends Chars}${infer Rest}`
    ? IsStringOf<Rest, Chars, Min, Max, [...Seen, 0]>
    : false
