// Classes each character and the next two, and ends a word where those three match a listed boundary.
type Kind<Char extends string> = Char extends Lowercase<Char>
  ? Char extends Uppercase<Char>
    ? 'other'
    : 'small'
  : 'capital'

type NextTwo<S extends string> = S extends `${infer First}${infer Second}${string}`
  ? [Kind<First>, Kind<Second>]
  : [Kind<S>, 'other']

type Boundary = ['small' | 'other', 'capital', string] | ['capital', 'capital', 'small']

export type Words<S extends string, Word extends string = ''> = S extends `${infer Char}${infer Rest}`
  ? Char extends ' ' | '_' | '-'
    ? [...(Word extends '' ? [] : [Word]), ...Words<Rest>]
    : [Kind<Char>, ...NextTwo<Rest>] extends Boundary
      ? [`${Word}${Char}`, ...Words<Rest>]
      : Words<Rest, `${Word}${Char}`>
  : Word extends ''
    ? []
    : [Word]
