// Makes no list of words: it writes a hyphen at every boundary, then removes doubled and outer ones.
type Kind<Char extends string> = Char extends Lowercase<Char>
  ? Char extends Uppercase<Char>
    ? 'other'
    : 'small'
  : 'capital'

type NextTwo<S extends string> = S extends `${infer First}${infer Second}${string}`
  ? [Kind<First>, Kind<Second>]
  : [Kind<S>, 'other']

type Boundary = ['small' | 'other', 'capital', string] | ['capital', 'capital', 'small']

type Mark<S extends string> = S extends `${infer Char}${infer Rest}`
  ? Char extends ' ' | '_' | '-'
    ? `-${Mark<Rest>}`
    : `${Char}${[Kind<Char>, ...NextTwo<Rest>] extends Boundary ? '-' : ''}${Mark<Rest>}`
  : ''

type Tidy<S extends string> = S extends `${infer Before}--${infer After}`
  ? Tidy<`${Before}-${After}`>
  : S extends `-${infer Rest}`
    ? Tidy<Rest>
    : S extends `${infer Rest}-`
      ? Rest
      : S

export type KebabCase<S extends string> = Lowercase<Tidy<Mark<S>>>
