type Whitespace = ' ' | '\t' | '\n' | '\r'

export type TrimStart<S extends string> = S extends `${infer Char}${infer Rest}`
  ? Char extends Whitespace
    ? TrimStart<Rest>
    : S
  : ''
