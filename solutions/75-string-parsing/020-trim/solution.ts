type Whitespace = ' ' | '\t' | '\n' | '\r'

type TrimStart<S extends string> = S extends `${Whitespace}${infer Rest}` ? TrimStart<Rest> : S

type TrimEnd<S extends string> = S extends `${infer Rest}${Whitespace}` ? TrimEnd<Rest> : S

export type Trim<S extends string> = TrimEnd<TrimStart<S>>
