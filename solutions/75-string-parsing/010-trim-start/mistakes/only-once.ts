// Only the first whitespace character goes. What is left may start with another, so it needs the
// same treatment.
type Whitespace = ' ' | '\t' | '\n' | '\r'

export type TrimStart<S extends string> = S extends `${Whitespace}${infer Rest}` ? Rest : S
