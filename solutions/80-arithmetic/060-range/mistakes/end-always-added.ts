// A backwards range still contains its end, because that is added wherever the start is. Add it before
// the numbers below the start are removed, or only once the start has been reached.
type Count<N extends number, Marks extends unknown[] = []> = Marks['length'] extends N ? Marks : Count<N, [...Marks, 0]>

type TimesTen<T extends unknown[]> = [...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T]

type Tally<N extends number | string, Marks extends unknown[] = []> = `${N}` extends `${infer D extends number}${infer Rest}`
  ? Tally<Rest, [...TimesTen<Marks>, ...Count<D>]>
  : Marks

type ToNumber<Key> = Key extends `${infer N extends number}` ? N : never

type Below<N extends number> = ToNumber<keyof Tally<N>>

export type Range<From extends number, To extends number> = Exclude<Below<To>, Below<From>> | To
