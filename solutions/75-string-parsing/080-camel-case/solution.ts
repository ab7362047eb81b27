type Separator = '_' | '-'

type RunTogether<S extends string> = S extends `${infer Char}${infer Rest}`
  ? Char extends Separator
    ? Capitalize<RunTogether<Rest>>
    : `${Char}${RunTogether<Rest>}`
  : ''

export type CamelCase<S extends string> = Uncapitalize<RunTogether<S>>
