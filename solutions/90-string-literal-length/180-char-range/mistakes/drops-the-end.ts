// `To` is missing from every range. The fixed text of a pattern is not part of what the
// placeholders capture, so you have to add it back.
type Run = 'abcdefghijklmnopqrstuvwxyz' | 'ABCDEFGHIJKLMNOPQRSTUVWXYZ' | '0123456789'

type CharsOf<S extends string> = S extends `${infer First}${infer Rest}` ? First | CharsOf<Rest> : never

export type CharRange<From extends string, To extends string, R = Run> = R extends `${string}${From}${infer After}`
  ? `${From}${After}` extends `${infer Before}${To}${string}`
    ? CharsOf<Before>
    : never
  : never
