// Cuts the range out of one long alphabet, in place of a union of three.
type Alphabet = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789'

type CharsOf<S extends string> = S extends `${infer First}${infer Rest}` ? First | CharsOf<Rest> : never

export type CharRange<From extends string, To extends string> = Alphabet extends `${string}${From}${infer After}`
  ? `${From}${After}` extends `${infer Before}${To}${string}`
    ? CharsOf<Before> | To
    : never
  : never
