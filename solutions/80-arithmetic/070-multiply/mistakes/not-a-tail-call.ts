// A large second number is too deep. Spreading the result of the recursive call keeps every row waiting,
// and only about 50 may wait. Pass the total so far into the call instead.
type Count<N extends number, Marks extends unknown[] = []> = Marks['length'] extends N ? Marks : Count<N, [...Marks, 0]>

type TimesTen<T extends unknown[]> = [...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T]

type Tally<N extends number | string, Marks extends unknown[] = []> = `${N}` extends `${infer D extends number}${infer Rest}`
  ? Tally<Rest, [...TimesTen<Marks>, ...Count<D>]>
  : Marks

type Repeat<Row extends unknown[], Times extends unknown[]> = Times extends [0, ...infer Left extends unknown[]]
  ? [...Row, ...Repeat<Row, Left>]
  : []

export type Multiply<A extends number, B extends number> = Repeat<Tally<A>, Tally<B>>['length']
