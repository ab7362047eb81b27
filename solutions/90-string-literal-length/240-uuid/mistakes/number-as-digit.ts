// A space passes for a digit. `${number}` matches any text that JavaScript can turn into a number,
// and `Number(' ')` is 0. List the ten digits.
type CharsOf<S extends string> = S extends `${infer First}${infer Rest}` ? First | CharsOf<Rest> : never

type HexDigit = `${number}` | CharsOf<'abcdefABCDEF'>

type Zeroed<S extends string, Done extends string = ''> = S extends `${infer First}${infer Rest}`
  ? Zeroed<Rest, `${Done}${First extends HexDigit ? '0' : First}`>
  : Done

export type IsUuid<S extends string> = Zeroed<S> extends '00000000-0000-0000-0000-000000000000' ? true : false
