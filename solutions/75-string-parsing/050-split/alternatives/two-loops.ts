// Chooses between two loops at the start: one for an empty separator, and one with an accumulator for any other.
type Chars<S extends string> = S extends `${infer Char}${infer Rest}` ? [Char, ...Chars<Rest>] : []

type Pieces<S extends string, Separator extends string, Done extends string[] = []> =
  S extends `${infer Piece}${Separator}${infer Rest}` ? Pieces<Rest, Separator, [...Done, Piece]> : [...Done, S]

export type Split<S extends string, Separator extends string> = Separator extends '' ? Chars<S> : Pieces<S, Separator>
