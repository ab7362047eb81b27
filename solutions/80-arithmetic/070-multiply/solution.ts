type Count<N extends number, Marks extends 0[] = []> = Marks['length'] extends N ? Marks : Count<N, [...Marks, 0]>

type TimesTen<T extends 0[]> = [...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T]

type Tally<N extends number | string, Marks extends 0[] = []> = `${N}` extends `${infer D extends number}${infer Rest}`
  ? Tally<Rest, [...TimesTen<Marks>, ...Count<D>]>
  : Marks

type Repeat<Row extends 0[], Times extends 0[]> = Times extends [0, ...infer Left extends 0[]]
  ? [...Row, ...Repeat<Row, Left>]
  : []

type LongMultiply<Row extends 0[], Digits extends string, Total extends 0[] = []> =
  Digits extends `${infer Digit extends number}${infer Rest}`
    ? LongMultiply<Row, Rest, [...TimesTen<Total>, ...Repeat<Row, Count<Digit>>]>
    : Total['length']

export type Multiply<A extends number, B extends number> = LongMultiply<Tally<A>, `${B}`>
