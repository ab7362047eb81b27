// `''` passes. "No wrong character was found" is also true of a string with no characters, so
// require at least one.
type CharsOf<S extends string> = S extends `${infer First}${infer Rest}` ? First | CharsOf<Rest> : never

type HexDigit = CharsOf<'0123456789abcdefABCDEF'>

export type IsHex<S extends string> = S extends `${infer First}${infer Rest}`
  ? First extends HexDigit
    ? IsHex<Rest>
    : false
  : true
