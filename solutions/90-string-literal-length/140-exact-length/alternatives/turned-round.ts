// Turns the comparison round: `N` is on the left of `extends`, and the length on the right.
type Chars<S extends string> = S extends `${infer First}${infer Rest}` ? [First, ...Chars<Rest>] : []

export type HasLength<S extends string, N extends number> = N extends Chars<S>['length'] ? true : false
