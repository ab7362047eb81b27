// The rest of the characters go in as one nested tuple, so the outer tuple never has more than two
// members. Spread the recursive result with `...`.
type Chars<S extends string> = S extends `${infer First}${infer Rest}` ? [First, Chars<Rest>] : []

export type StringLength<S extends string> = Chars<S>['length']
