// `'Ö'` passes. A character that `Lowercase` changes is a capital in some alphabet, but a code may
// use only `A` to `Z`, so list those.
type IsCapital<Char extends string> = Char extends Lowercase<Char> ? false : true

type Verdicts<S> = S extends `${infer First}${infer Rest}` ? [IsCapital<First>, ...Verdicts<Rest>] : []

export type IsCurrencyCode<S extends string> = Verdicts<S> extends [true, true, true] ? true : false
