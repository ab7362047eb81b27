// Counts the hex digits after `#`, in lower case, and asks for 3 or 6.
type CharsOf<S extends string> = S extends `${infer First}${infer Rest}` ? First | CharsOf<Rest> : never

type CountDigits<S, Seen extends 0[] = []> = S extends `${CharsOf<'0123456789abcdef'>}${infer Rest}`
  ? CountDigits<Rest, [...Seen, 0]>
  : S extends ''
    ? Seen['length']
    : 'not hex'

export type IsRgb<S extends string> = S extends `#${infer Digits}`
  ? CountDigits<Lowercase<Digits>> extends 3 | 6
    ? true
    : false
  : false
