// A `\r` at the start stays, and so does the whitespace after it. Both ends need the same four
// characters, so name the union once and use it for each.
type Whitespace = ' ' | '\t' | '\n' | '\r'

type TrimStart<S extends string> = S extends `${' ' | '\t' | '\n'}${infer Rest}` ? TrimStart<Rest> : S

type TrimEnd<S extends string> = S extends `${infer Rest}${Whitespace}` ? TrimEnd<Rest> : S

export type Trim<S extends string> = TrimEnd<TrimStart<S>>
