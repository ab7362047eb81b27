// After a leading separator, the first word gets a capital like any other. It has to stay small,
// whatever comes before it.
type Separator = '_' | '-'

type RunTogether<S extends string> = S extends `${infer Char}${infer Rest}`
  ? Char extends Separator
    ? Capitalize<RunTogether<Rest>>
    : `${Char}${RunTogether<Rest>}`
  : ''

export type CamelCase<S extends string> = RunTogether<S>
