type Whitespace = ' ' | '\t' | '\n' | '\r'

export type TrimStart<S extends string> = S extends `${Whitespace}${infer Rest}` ? TrimStart<Rest> : S
