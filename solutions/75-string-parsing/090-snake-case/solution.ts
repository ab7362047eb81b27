type SnakeChar<Char extends string> = Char extends Lowercase<Char> ? Char : `_${Lowercase<Char>}`

type SnakeChars<S extends string> = S extends `${infer Char}${infer Rest}`
  ? `${SnakeChar<Char>}${SnakeChars<Rest>}`
  : ''

export type SnakeCase<S extends string> = SnakeChars<Uncapitalize<S>>
