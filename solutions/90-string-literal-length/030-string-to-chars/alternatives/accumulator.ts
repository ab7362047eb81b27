export type Chars<S extends string, Seen extends string[] = []> = S extends `${infer First}${infer Rest}`
  ? Chars<Rest, [...Seen, First]>
  : Seen
