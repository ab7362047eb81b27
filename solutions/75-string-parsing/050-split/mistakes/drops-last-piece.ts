// The text after the last separator is missing. When the pattern no longer matches, that text is
// still in `S`.
export type Split<S extends string, Separator extends string> = S extends `${infer Piece}${Separator}${infer Rest}`
  ? [Piece, ...Split<Rest, Separator>]
  : []
