type CharsOf<S extends string> = S extends `${infer First}${infer Rest}` ? First | CharsOf<Rest> : never

type HexDigit = CharsOf<'0123456789abcdefABCDEF'>

export type IsHex<S extends string> = S extends `${infer _First extends HexDigit}${infer Rest}`
  ? Rest extends ''
    ? true
    : IsHex<Rest>
  : false
