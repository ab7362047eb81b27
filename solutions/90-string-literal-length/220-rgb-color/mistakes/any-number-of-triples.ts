// Nine digits pass, but only three or six will do. If you take three digits at a time, stop after
// the second group.
type CharsOf<S extends string> = S extends `${infer First}${infer Rest}` ? First | CharsOf<Rest> : never

type HexDigit = CharsOf<'0123456789abcdefABCDEF'>

type IsTriples<S> = S extends `${infer A}${infer B}${infer C}${infer Rest}`
  ? A | B | C extends HexDigit
    ? Rest extends ''
      ? true
      : IsTriples<Rest>
    : false
  : false

export type IsRgb<S extends string> = S extends `#${infer Digits}` ? IsTriples<Digits> : false
