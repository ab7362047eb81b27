type Count<N extends number, Marks extends 0[] = []> = Marks['length'] extends N ? Marks : Count<N, [...Marks, 0]>

type TimesTen<T extends 0[]> = [...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T]

type Tally<N extends number | string, Marks extends 0[] = []> = `${N}` extends `${infer D extends number}${infer Rest}`
  ? Tally<Rest, [...TimesTen<Marks>, ...Count<D>]>
  : Marks

export type Increment<N extends number> = [...Tally<N>, 0]['length']
