// An empty separator leaves an extra `''` at the end. With that separator every character has been
// taken by the time the pattern fails, so what remains is not a piece.
export type Split<S extends string, Separator extends string> = S extends `${infer Piece}${Separator}${infer Rest}`
  ? [Piece, ...Split<Rest, Separator>]
  : [S]
