// One recursion for both ends: it trims the front while it can, and then the back.
type Whitespace = ' ' | '\t' | '\n' | '\r'

export type Trim<S extends string> = S extends `${Whitespace}${infer Rest}`
  ? Trim<Rest>
  : S extends `${infer Rest}${Whitespace}`
    ? Trim<Rest>
    : S
