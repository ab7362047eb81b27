// `string` is handled, but a pattern is counted as if each placeholder were one character.
// `string extends S` is false for a pattern, which is narrower than `string` and still not a
// literal.
type Chars<S extends string> = S extends `${infer First}${infer Rest}` ? [First, ...Chars<Rest>] : []

export type StringLength<S extends string> = string extends S ? number : Chars<S>['length']
