// The capitals are lowered, but no underscores appear. In a recursive type every character is the
// first one in its turn, so the rule for the first character has to live outside the recursion.
type SnakeChar<Char extends string> = Char extends Lowercase<Char> ? Char : `_${Lowercase<Char>}`

type SnakeChars<S extends string> = S extends `${infer Char}${infer Rest}`
  ? `${SnakeChar<Char>}${SnakeCase<Rest>}`
  : ''

export type SnakeCase<S extends string> = SnakeChars<Uncapitalize<S>>
