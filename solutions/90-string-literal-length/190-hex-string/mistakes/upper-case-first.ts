// `'ﬀ'` passes. It is one character, a ligature, but `Uppercase` spells it out as `'FF'` before you
// have tested it. Test the characters as they were given, or change their case the other way.
type CharsOf<S extends string> = S extends `${infer First}${infer Rest}` ? First | CharsOf<Rest> : never

export type IsHex<S extends string> = S extends ''
  ? false
  : CharsOf<Uppercase<S>> extends CharsOf<'0123456789ABCDEF'>
    ? true
    : false
