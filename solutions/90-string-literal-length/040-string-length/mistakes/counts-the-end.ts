// Every length is one too many. When the pattern no longer matches, what is left is `''`, and that
// must add nothing to the count.
type Chars<S extends string> = S extends `${infer First}${infer Rest}` ? [First, ...Chars<Rest>] : [S]

export type StringLength<S extends string> = Chars<S>['length']
