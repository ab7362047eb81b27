// A large second number is too deep. Spreading the result of the recursive call keeps every row waiting,
// and only about 50 may wait. Pass the total so far into the call instead.
type Count<N extends number, Marks extends 0[] = []> = Marks['length'] extends N ? Marks : Count<N, [...Marks, 0]>

type TimesTen<T extends 0[]> = [...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T]

type Tally<N extends number | string, Marks extends 0[] = []> = `${N}` extends `${infer D extends number}${infer Rest}`
  ? Tally<Rest, [...TimesTen<Marks>, ...Count<D>]>
  : Marks

type Repeat<Row extends 0[], Times extends 0[]> = Times extends [0, ...infer Left extends 0[]]
  ? [...Row, ...Repeat<Row, Left>]
  : []

export type Multiply<A extends number, B extends number> = Repeat<Tally<A>, Tally<B>>['length']
