// Repeated addition: lays down a row of `A` marks, `B` times.
type Count<N extends number, Marks extends unknown[] = []> = Marks['length'] extends N ? Marks : Count<N, [...Marks, 0]>

type Rows<Row extends unknown[], B extends number, Total extends unknown[] = [], Laid extends unknown[] = []> = Laid['length'] extends B
  ? Total['length']
  : Rows<Row, B, [...Total, ...Row], [...Laid, 0]>

export type Multiply<A extends number, B extends number> = Rows<Count<A>, B>
