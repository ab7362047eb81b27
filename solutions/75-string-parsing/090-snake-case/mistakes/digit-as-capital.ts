// Digits and underscores get a `_` before them. `Uppercase` leaves them unchanged, just as it does
// a capital. A capital is a character that `Lowercase` changes.
type SnakeChar<Char extends string> = Char extends Uppercase<Char> ? `_${Lowercase<Char>}` : Char

type SnakeChars<S extends string> = S extends `${infer Char}${infer Rest}`
  ? `${SnakeChar<Char>}${SnakeChars<Rest>}`
  : ''

export type SnakeCase<S extends string> = SnakeChars<Uncapitalize<S>>
