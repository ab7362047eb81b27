// Takes off any first character and then asks if it is whitespace, in place of putting the union in the pattern.
type Whitespace = ' ' | '\t' | '\n' | '\r'

export type TrimStart<S extends string> = S extends `${infer Char}${infer Rest}`
  ? Char extends Whitespace
    ? TrimStart<Rest>
    : S
  : ''
