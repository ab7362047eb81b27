type Count<N extends number, Marks extends 0[] = []> = Marks['length'] extends N ? Marks : Count<N, [...Marks, 0]>

type Rows<Row extends 0[], B extends number, Total extends 0[] = [], Laid extends 0[] = []> = Laid['length'] extends B
  ? Total['length']
  : Rows<Row, B, [...Total, ...Row], [...Laid, 0]>

export type Multiply<A extends number, B extends number> = Rows<Count<A>, B>
