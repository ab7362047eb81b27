// The same parameters, with `unknown` as the result in place of `void`.
type Chars<S extends string> = S extends `${infer First}${infer Rest}` ? [First, ...Chars<Rest>] : []

export type CharArgs<S extends string> = (...keys: Chars<S>) => unknown
