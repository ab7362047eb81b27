// Splits at whole separators and not at each character: one pass for `_`, and another for `-`.
type JoinAt<S extends string, Separator extends string> = S extends `${infer Word}${Separator}${infer Rest}`
  ? `${Word}${Capitalize<JoinAt<Rest, Separator>>}`
  : S

export type CamelCase<S extends string> = Uncapitalize<JoinAt<JoinAt<S, '_'>, '-'>>
