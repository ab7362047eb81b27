// A string of `x`s passes. If digits are replaced by `x`, an `x` that was there already cannot be
// told from one of them. Choose a stand-in that is itself a hex digit.
type CharsOf<S extends string> = S extends `${infer First}${infer Rest}` ? First | CharsOf<Rest> : never

type HexDigit = CharsOf<'0123456789abcdefABCDEF'>

type Masked<S, Done extends string = ''> = S extends `${infer First}${infer Rest}`
  ? Masked<Rest, `${Done}${First extends HexDigit ? 'x' : First}`>
  : Done

export type IsUuid<S extends string> = Masked<S> extends 'xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx' ? true : false
