// Separators go missing after empty members at the start. The text so far being `''` does not show
// that no member has been seen; ask the tuple instead.
type Part = string | number

export type Join<T extends readonly Part[], Separator extends string, Done extends string = ''> =
  T extends readonly [infer First extends Part, ...infer Rest extends Part[]]
    ? Join<Rest, Separator, Done extends '' ? `${First}` : `${Done}${Separator}${First}`>
    : Done
