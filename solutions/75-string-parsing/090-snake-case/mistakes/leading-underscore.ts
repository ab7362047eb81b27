// A name in Pascal case comes out with `_` at the front. Deal with the first character once, before
// the recursion starts.
type SnakeChar<Char extends string> = Char extends Lowercase<Char> ? Char : `_${Lowercase<Char>}`

type SnakeChars<S extends string> = S extends `${infer Char}${infer Rest}`
  ? `${SnakeChar<Char>}${SnakeChars<Rest>}`
  : ''

export type SnakeCase<S extends string> = SnakeChars<S>
