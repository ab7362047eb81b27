// Makes tuples of the length and both limits. One is at least as long as another if it starts with it.
type Marks<S, Seen extends 0[] = []> = S extends `${infer _First}${infer Rest}` ? Marks<Rest, [...Seen, 0]> : Seen
type Count<N, Built extends 0[] = []> = Built['length'] extends N ? Built : Count<N, [...Built, 0]>

export type LengthBetween<S extends string, Min extends number, Max extends number> =
  Marks<S> extends [...Count<Min>, ...0[]] ? (Count<Max> extends [...Marks<S>, ...0[]] ? true : false) : false
