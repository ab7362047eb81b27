// Equal numbers give `true`, so this is "greater than or equal". Follow two equal numbers to the
// branch that they end in.
type Count<N extends number, Marks extends unknown[] = []> = Marks['length'] extends N ? Marks : Count<N, [...Marks, 0]>

type TimesTen<T extends unknown[]> = [...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T]

type Tally<N extends number | string, Marks extends unknown[] = []> = `${N}` extends `${infer D extends number}${infer Rest}`
  ? Tally<Rest, [...TimesTen<Marks>, ...Count<D>]>
  : Marks

export type GreaterThan<A extends number, B extends number> = Tally<A> extends [...Tally<B>, ...unknown[]] ? true : false
