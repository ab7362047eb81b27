type Count<N extends number, Marks extends unknown[] = []> = Marks['length'] extends N ? Marks : Count<N, [...Marks, 0]>

type TimesTen<T extends unknown[]> = [...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T]

type Tally<N extends number | string, Marks extends unknown[] = []> = `${N}` extends `${infer D extends number}${infer Rest}`
  ? Tally<Rest, [...TimesTen<Marks>, ...Count<D>]>
  : Marks

type Repeat<Row extends unknown[], Times extends unknown[]> = Times extends [0, ...infer Left extends unknown[]]
  ? [...Row, ...Repeat<Row, Left>]
  : []

type LongMultiply<Row extends unknown[], Digits extends string, Total extends unknown[] = []> =
  Digits extends `${infer Digit extends number}${infer Rest}`
    ? LongMultiply<Row, Rest, [...TimesTen<Total>, ...Repeat<Row, Count<Digit>>]>
    : Total['length']

export type Multiply<A extends number, B extends number> = LongMultiply<Tally<A>, `${B}`>
