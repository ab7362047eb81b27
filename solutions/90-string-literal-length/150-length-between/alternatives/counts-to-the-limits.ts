// Lists the numbers below each limit as a union, and asks which union the length is in.
type Chars<S extends string> = S extends `${infer First}${infer Rest}` ? [First, ...Chars<Rest>] : []

type Below<N, Seen extends 0[] = []> = Seen['length'] extends N ? never : Seen['length'] | Below<N, [...Seen, 0]>

export type LengthBetween<S extends string, Min extends number, Max extends number> =
  Chars<S>['length'] extends Below<Min> ? false : Chars<S>['length'] extends Below<Max> | Max ? true : false
