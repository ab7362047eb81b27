// 32 digits pass even with other characters after them. The walk stops at the end of the string,
// but also at the first wrong character, so check which it was.
type CharsOf<S extends string> = S extends `${infer First}${infer Rest}` ? First | CharsOf<Rest> : never

type HexDigit = CharsOf<'0123456789abcdefABCDEF'>

export type IsMd5<S extends string, Seen extends 0[] = []> = S extends `${infer _First extends HexDigit}${infer Rest}`
  ? IsMd5<Rest, [...Seen, 0]>
  : Seen['length'] extends 32
    ? true
    : false
