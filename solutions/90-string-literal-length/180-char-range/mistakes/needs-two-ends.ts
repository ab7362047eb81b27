// Equal ends give `never`. A pattern that has both `From` and `To` in it needs the character to
// occur twice. Cut at one end at a time, or treat this case first.
type Run = 'abcdefghijklmnopqrstuvwxyz' | 'ABCDEFGHIJKLMNOPQRSTUVWXYZ' | '0123456789'

type CharsOf<S extends string> = S extends `${infer First}${infer Rest}` ? First | CharsOf<Rest> : never

export type CharRange<From extends string, To extends string, R = Run> =
  R extends `${string}${From}${infer Between}${To}${string}` ? From | CharsOf<Between> | To : never
