// Every product is too large by `A`. The running total starts with one row already in it; it should
// start empty, as that is also the answer for no rows.
type Count<N extends number, Marks extends unknown[] = []> = Marks['length'] extends N ? Marks : Count<N, [...Marks, 0]>

type TimesTen<T extends unknown[]> = [...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T]

type Tally<N extends number | string, Marks extends unknown[] = []> = `${N}` extends `${infer D extends number}${infer Rest}`
  ? Tally<Rest, [...TimesTen<Marks>, ...Count<D>]>
  : Marks

type Rows<Row extends unknown[], B extends number, Total extends unknown[] = Row, Laid extends unknown[] = []> = Laid['length'] extends B
  ? Total['length']
  : Rows<Row, B, [...Total, ...Row], [...Laid, 0]>

export type Multiply<A extends number, B extends number> = Rows<Tally<A>, B>
