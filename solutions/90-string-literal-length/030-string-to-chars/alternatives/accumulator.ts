// Collects the characters in an accumulator, so the recursive call is a tail call.
export type Chars<S extends string, Seen extends string[] = []> = S extends `${infer First}${infer Rest}`
  ? Chars<Rest, [...Seen, First]>
  : Seen
