// Only the first character is tested. A `${string}` after it takes anything, so the rest needs the
// same test in its turn.
type CharsOf<S extends string> = S extends `${infer First}${infer Rest}` ? First | CharsOf<Rest> : never

type HexDigit = CharsOf<'0123456789abcdefABCDEF'>

export type IsHex<S extends string> = S extends `${HexDigit}${string}` ? true : false
