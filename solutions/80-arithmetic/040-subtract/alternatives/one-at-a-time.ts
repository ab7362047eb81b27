// Counts out `A` marks, and takes them off one by one until `B` are gone or none is left.
type Count<N extends number, Marks extends unknown[] = []> = Marks['length'] extends N ? Marks : Count<N, [...Marks, 0]>

type Take<Seats extends unknown[], B extends number, Taken extends unknown[] = []> = Taken['length'] extends B
  ? Seats['length']
  : Seats extends [unknown, ...infer Rest]
    ? Take<Rest, B, [...Taken, 0]>
    : never

export type Subtract<A extends number, B extends number> = Take<Count<A>, B>
