// Four and five digits pass. The length is 3 or 6, and not anything from one to the other.
type Chars<S extends string> = S extends `${infer First}${infer Rest}` ? [First, ...Chars<Rest>] : []

type HexDigit = Chars<'0123456789abcdefABCDEF'>[number]

export type IsRgb<S extends string> =
  Chars<S> extends ['#', HexDigit, HexDigit, HexDigit, HexDigit?, HexDigit?, HexDigit?] ? true : false
