// A result below zero comes out as 0, so an overbooked performance looks merely full. When `A` runs out
// before `B` does, give `never`.
type Count<N extends number, Marks extends unknown[] = []> = Marks['length'] extends N ? Marks : Count<N, [...Marks, 0]>

type TimesTen<T extends unknown[]> = [...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T]

type Tally<N extends number | string, Marks extends unknown[] = []> = `${N}` extends `${infer D extends number}${infer Rest}`
  ? Tally<Rest, [...TimesTen<Marks>, ...Count<D>]>
  : Marks

export type Subtract<A extends number, B extends number> =
  Tally<A> extends [...Tally<B>, ...infer Left] ? Left['length'] : 0
