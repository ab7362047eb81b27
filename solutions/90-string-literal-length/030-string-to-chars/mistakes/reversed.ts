// The characters come out backwards. They are read from left to right, so each new one belongs
// after those that you have already collected.
export type Chars<S extends string, Seen extends string[] = []> = S extends `${infer First}${infer Rest}`
  ? Chars<Rest, [First, ...Seen]>
  : Seen
