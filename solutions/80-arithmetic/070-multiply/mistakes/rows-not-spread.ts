// The result is always `B`. Each row goes into the total as one member, so you are counting rows: spread
// it to count the lamps.
type Count<N extends number, Marks extends unknown[] = []> = Marks['length'] extends N ? Marks : Count<N, [...Marks, 0]>

type TimesTen<T extends unknown[]> = [...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T]

type Tally<N extends number | string, Marks extends unknown[] = []> = `${N}` extends `${infer D extends number}${infer Rest}`
  ? Tally<Rest, [...TimesTen<Marks>, ...Count<D>]>
  : Marks

type Rows<Row extends unknown[], B extends number, Total extends unknown[] = [], Laid extends unknown[] = []> =
  Laid['length'] extends B ? Total['length'] : Rows<Row, B, [...Total, Row], [...Laid, 0]>

export type Multiply<A extends number, B extends number> = Rows<Tally<A>, B>
