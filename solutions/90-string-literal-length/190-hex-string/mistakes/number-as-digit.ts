// A space passes for a digit. `${number}` matches any text that JavaScript can turn into a number,
// and `Number(' ')` is 0. List the ten digits.
type HexDigit = `${number}` | 'a' | 'b' | 'c' | 'd' | 'e' | 'f'

export type IsHex<S extends string> = Lowercase<S> extends `${infer _First extends HexDigit}${infer Rest}`
  ? Rest extends ''
    ? true
    : IsHex<Rest>
  : false
