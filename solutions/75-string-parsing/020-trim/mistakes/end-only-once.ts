// The start is trimmed fully, but the end loses just one character. The branch for the end has to
// recurse too.
type Whitespace = ' ' | '\t' | '\n' | '\r'

type TrimStart<S extends string> = S extends `${Whitespace}${infer Rest}` ? TrimStart<Rest> : S

type TrimEnd<S extends string> = S extends `${infer Rest}${Whitespace}` ? Rest : S

export type Trim<S extends string> = TrimEnd<TrimStart<S>>
