// A union of lengths gives `boolean`, because `N` on the left of `extends` is tested one member at
// a time. Ask whether the length is among `N`, not the other way round.
type Chars<S extends string> = S extends `${infer First}${infer Rest}` ? [First, ...Chars<Rest>] : []

export type HasLength<S extends string, N extends number> = N extends Chars<S>['length'] ? true : false
