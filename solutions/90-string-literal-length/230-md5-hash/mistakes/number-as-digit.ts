// A space passes for a digit. `${number}` matches any text that JavaScript can turn into a number,
// and `Number(' ')` is 0. List the ten digits.
type Chars<S extends string, Done extends string[] = []> = S extends `${infer First}${infer Rest}`
  ? Chars<Rest, [...Done, First]>
  : Done

type HexDigit = `${number}` | Chars<'abcdefABCDEF'>[number]

export type IsMd5<S extends string> = Chars<S> extends HexDigit[] & { length: 32 } ? true : false
