// The test for a pattern sees the union whole: one literal member hides a pattern beside it, and
// `never` looks like a pattern. Distribute over `S` before you test it.
type Chars<S extends string> = S extends `${infer First}${infer Rest}` ? [First, ...Chars<Rest>] : []

export type StringLength<S extends string> = {} extends Record<S, never> ? number : Chars<S>['length']
