// A space passes for a digit. `${number}` matches any text that JavaScript can turn into a number,
// and `Number(' ')` is 0. List the ten digits.
type Chars<S extends string> = S extends `${infer First}${infer Rest}` ? [First, ...Chars<Rest>] : []

type HexDigit = `${number}` | Chars<'abcdefABCDEF'>[number]

type ThreeDigits = [HexDigit, HexDigit, HexDigit]

type Rgb = ['#', ...ThreeDigits] | ['#', ...ThreeDigits, ...ThreeDigits]

export type IsRgb<S extends string> = Chars<S> extends Rgb ? true : false
