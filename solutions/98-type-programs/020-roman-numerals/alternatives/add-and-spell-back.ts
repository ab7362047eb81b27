// Checks the numeral against a union of every valid one, then adds up its letters as tuples of marks.
type TimesTen<T extends 0[]> = [...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T]
type Five<T extends 0[]> = [...T, ...T, ...T, ...T, ...T]
type X = TimesTen<[0]>
type C = TimesTen<X>
type Worth = { I: [0]; V: Five<[0]>; X: X; L: Five<X>; C: C; D: Five<C>; M: TimesTen<C> }
type Less<A, B extends 0[]> = A extends [...B, ...infer Rest extends 0[]] ? Rest : []
type Pairs = {
  IV: [0, 0, 0, 0]
  IX: Less<X, [0]>
  XL: Less<Five<X>, X>
  XC: Less<C, X>
  CD: [...C, ...C, ...C, ...C]
  CM: [...Five<C>, ...C, ...C, ...C, ...C]
}

type Sum<S, Total extends 0[] = []> = S extends `${infer A}${infer B}${infer Rest}`
  ? `${A}${B}` extends infer Pair extends keyof Pairs
    ? Sum<Rest, [...Total, ...Pairs[Pair]]>
    : Sum<`${B}${Rest}`, [...Total, ...Worth[A & keyof Worth]]>
  : S extends keyof Worth
    ? [...Total, ...Worth[S]]['length']
    : Total['length']

type Spelt<A extends string, B extends string, Z extends string> =
  | `${'' | B}${'' | A | `${A}${A}` | `${A}${A}${A}`}`
  | `${A}${B | Z}`

type Valid = `${'' | 'M' | 'MM' | 'MMM'}${Spelt<'C', 'D', 'M'>}${Spelt<'X', 'L', 'C'>}${Spelt<'I', 'V', 'X'>}`

export type FromRoman<Numeral extends string> = Numeral extends '' ? never : Numeral extends Valid ? Sum<Numeral> : never
