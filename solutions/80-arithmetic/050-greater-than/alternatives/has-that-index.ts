// Builds only the tuple for `A`, and asks whether `B` is one of its indexes.
type Count<N extends number, Marks extends unknown[] = []> = Marks['length'] extends N ? Marks : Count<N, [...Marks, 0]>

type TimesTen<T extends unknown[]> = [...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T]

type Tally<N extends number | string, Marks extends unknown[] = []> = `${N}` extends `${infer D extends number}${infer Rest}`
  ? Tally<Rest, [...TimesTen<Marks>, ...Count<D>]>
  : Marks

// A tuple has the index `B` only if it is longer than `B`.
export type GreaterThan<A extends number, B extends number> = `${B}` extends keyof Tally<A> ? true : false
