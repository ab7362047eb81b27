// Equal numbers give `never`, as if 0 were below zero. Taking everything is allowed: check whether `B`
// is used up before you ask for anything more from `A`.
type Count<N extends number, Marks extends unknown[] = []> = Marks['length'] extends N ? Marks : Count<N, [...Marks, 0]>

type TimesTen<T extends unknown[]> = [...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T]

type Tally<N extends number | string, Marks extends unknown[] = []> = `${N}` extends `${infer D extends number}${infer Rest}`
  ? Tally<Rest, [...TimesTen<Marks>, ...Count<D>]>
  : Marks

export type Subtract<A extends number, B extends number> =
  Tally<A> extends [...Tally<B>, 0, ...infer Left] ? [0, ...Left]['length'] : never
