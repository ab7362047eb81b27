// The members are strings such as `'3'`, because that is what a tuple's keys are. Turn each one into a
// number with `infer` in a template literal.
type Count<N extends number, Marks extends unknown[] = []> = Marks['length'] extends N ? Marks : Count<N, [...Marks, 0]>

type TimesTen<T extends unknown[]> = [...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T]

type Tally<N extends number | string, Marks extends unknown[] = []> = `${N}` extends `${infer D extends number}${infer Rest}`
  ? Tally<Rest, [...TimesTen<Marks>, ...Count<D>]>
  : Marks

export type Range<From extends number, To extends number> = Exclude<keyof [...Tally<To>, 0], keyof Tally<From>>
