// Small limits work, but counting up to a large one is too deep for the compiler. Let the string
// drive the recursion, and compare the count with the limits as you go.
type Chars<S extends string> = S extends `${infer First}${infer Rest}` ? [First, ...Chars<Rest>] : []

type Below<N, Seen extends 0[] = []> = Seen['length'] extends N ? never : Seen['length'] | Below<N, [...Seen, 0]>

export type LengthBetween<S extends string, Min extends number, Max extends number> =
  Chars<S>['length'] extends Below<Min> ? false : Chars<S>['length'] extends Below<Max> | Max ? true : false
