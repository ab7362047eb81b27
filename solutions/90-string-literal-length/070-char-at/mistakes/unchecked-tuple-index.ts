// A negative index gives every character at once: the tuple has no such position, so the compiler
// falls back on its general member type. Check that the index is one of the positions first.
type Chars<S extends string> = S extends `${infer First}${infer Rest}` ? [First, ...Chars<Rest>] : []

export type CharAt<S extends string, I extends number> = Chars<S>[I]
