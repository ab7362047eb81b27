// 0 gives 0, as if there were always another life. There is nothing to take away from it, and the
// result should be `never`.
type Count<N extends number, Marks extends unknown[] = []> = Marks['length'] extends N ? Marks : Count<N, [...Marks, 0]>

type TimesTen<T extends unknown[]> = [...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T]

type Tally<N extends number | string, Marks extends unknown[] = []> = `${N}` extends `${infer D extends number}${infer Rest}`
  ? Tally<Rest, [...TimesTen<Marks>, ...Count<D>]>
  : Marks

export type Decrement<N extends number> = Tally<N> extends [0, ...infer Rest] ? Rest['length'] : 0
