// The function takes a single argument, which is the whole tuple. To give each member a parameter
// of its own, make it a rest parameter.
type Chars<S extends string> = S extends `${infer First}${infer Rest}` ? [First, ...Chars<Rest>] : []

export type CharArgs<S extends string> = (keys: Chars<S>) => void
