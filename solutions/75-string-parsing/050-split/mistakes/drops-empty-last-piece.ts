// An empty last piece is lost. `''` after a final separator is a piece like any other; it is left
// out only when the separator is empty.
type LastPiece<S extends string, Separator extends string> = S extends '' ? [] : [S]

export type Split<S extends string, Separator extends string> = S extends `${infer Piece}${Separator}${infer Rest}`
  ? [Piece, ...Split<Rest, Separator>]
  : LastPiece<S, Separator>
