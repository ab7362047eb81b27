// This is `B` minus `A`. The tuple that is taken apart should be the one for `A`, and the part that the
// pattern removes should be the one for `B`.
type Count<N extends number, Marks extends unknown[] = []> = Marks['length'] extends N ? Marks : Count<N, [...Marks, 0]>

type TimesTen<T extends unknown[]> = [...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T]

type Tally<N extends number | string, Marks extends unknown[] = []> = `${N}` extends `${infer D extends number}${infer Rest}`
  ? Tally<Rest, [...TimesTen<Marks>, ...Count<D>]>
  : Marks

export type Subtract<A extends number, B extends number> =
  Tally<B> extends [...Tally<A>, ...infer Left] ? Left['length'] : never
