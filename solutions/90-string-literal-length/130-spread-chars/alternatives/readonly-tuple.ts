// Builds a `readonly` tuple, which serves as a list of parameters just as well.
type Chars<S> = S extends `${infer First}${infer Rest}` ? readonly [First, ...Chars<Rest>] : readonly []

export type CharArgs<S extends string> = (...keys: Chars<S>) => void
