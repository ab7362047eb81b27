// Separators go missing after empty members at the start. An empty member counts like any other, so
// ask the tuple, and not the text, whether a separator is due.
type Part = string | number

export type Join<T extends readonly Part[], Separator extends string, Done extends string = ''> =
  T extends readonly [infer First extends Part, ...infer Rest extends Part[]]
    ? Join<Rest, Separator, Done extends '' ? `${First}` : `${Done}${Separator}${First}`>
    : Done
