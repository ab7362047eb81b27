// The answers are those of "less than". The number that runs out first, or that a count meets first, is
// the smaller one.
type Count<N extends number, Marks extends 0[] = []> = Marks['length'] extends N ? Marks : Count<N, [...Marks, 0]>

type TimesTen<T extends 0[]> = [...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T]

type Tally<N extends number | string, Marks extends 0[] = []> = `${N}` extends `${infer D extends number}${infer Rest}`
  ? Tally<Rest, [...TimesTen<Marks>, ...Count<D>]>
  : Marks

export type GreaterThan<A extends number, B extends number> = Tally<B> extends [...Tally<A>, 0, ...0[]] ? true : false
