// Splits at the hyphens, and checks each group as an array of hex digits with a set length.
type Chars<S extends string> = S extends `${infer First}${infer Rest}` ? [First, ...Chars<Rest>] : []

type HexDigit = Chars<'0123456789abcdefABCDEF'>[number]

type Group<N extends number> = HexDigit[] & { length: N }

export type IsUuid<S extends string> = S extends `${infer A}-${infer B}-${infer C}-${infer D}-${infer E}`
  ? [Chars<A>, Chars<B>, Chars<C>, Chars<D>, Chars<E>] extends [Group<8>, Group<4>, Group<4>, Group<4>, Group<12>]
    ? true
    : false
  : false
