// Anything that starts with 32 digits passes. When the count reaches 32, check that the string is
// used up.
type CharsOf<S extends string> = S extends `${infer First}${infer Rest}` ? First | CharsOf<Rest> : never

type HexDigit = CharsOf<'0123456789abcdefABCDEF'>

export type IsMd5<S extends string, Seen extends 0[] = []> = Seen['length'] extends 32
  ? true
  : S extends `${infer _First extends HexDigit}${infer Rest}`
    ? IsMd5<Rest, [...Seen, 0]>
    : false
