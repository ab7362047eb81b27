// Subtracts the length from `N` with tuples, and repeats the character for each mark that is left.
type Marks<S, Seen extends 0[] = []> = S extends `${infer _First}${infer Rest}` ? Marks<Rest, [...Seen, 0]> : Seen

type TupleOf<N, Built extends 0[] = []> = Built['length'] extends N ? Built : TupleOf<N, [...Built, 0]>

type Repeat<Char extends string, Times> = Times extends [0, ...infer Rest] ? `${Char}${Repeat<Char, Rest>}` : ''

export type PadStart<S extends string, N extends number, Char extends string> =
  TupleOf<N> extends [...Marks<S>, ...infer Missing] ? `${Repeat<Char, Missing>}${S}` : S
