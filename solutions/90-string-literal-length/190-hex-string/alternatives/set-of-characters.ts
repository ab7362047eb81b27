// Makes a union of the string's characters in lower case, and asks whether all of it fits the hex digits.
type CharsOf<S extends string> = S extends `${infer First}${infer Rest}` ? First | CharsOf<Rest> : never

export type IsHex<S extends string> = S extends ''
  ? false
  : CharsOf<Lowercase<S>> extends CharsOf<'0123456789abcdef'>
    ? true
    : false
