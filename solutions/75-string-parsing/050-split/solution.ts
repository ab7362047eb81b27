type LastPiece<S extends string, Separator extends string> = Separator extends '' ? [] : [S]

export type Split<S extends string, Separator extends string> = S extends `${infer Piece}${Separator}${infer Rest}`
  ? [Piece, ...Split<Rest, Separator>]
  : LastPiece<S, Separator>
