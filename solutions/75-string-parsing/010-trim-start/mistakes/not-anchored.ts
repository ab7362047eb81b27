// Text is lost from the front, because the pattern finds whitespace anywhere in the string. Nothing
// may come before the whitespace in the pattern.
type Whitespace = ' ' | '\t' | '\n' | '\r'

export type TrimStart<S extends string> = S extends `${infer _Before} ${infer Rest}`
  ? TrimStart<Rest>
  : S extends `${Whitespace}${infer Rest}`
    ? TrimStart<Rest>
    : S
