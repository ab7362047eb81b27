// Turns the string into a tuple, and matches it against "an array of hex digits whose length is 32".
type Chars<S, Seen extends string[] = []> = S extends `${infer First}${infer Rest}`
  ? Chars<Rest, [...Seen, First]>
  : Seen

type HexDigit = Chars<'0123456789abcdef'>[number]

export type IsMd5<S extends string> = Chars<Lowercase<S>> extends HexDigit[] & { length: 32 } ? true : false
