// `A` to `F` are rejected. Add them to the digits, or bring the string to lower case before you test
// it.
type CharsOf<S extends string> = S extends `${infer First}${infer Rest}` ? First | CharsOf<Rest> : never

export type IsHex<S extends string> = S extends `${CharsOf<'0123456789abcdef'>}${infer Rest}`
  ? Rest extends ''
    ? true
    : IsHex<Rest>
  : false
