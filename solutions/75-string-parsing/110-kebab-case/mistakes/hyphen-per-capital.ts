// Every capital inside the name gets a hyphen before it, which breaks up acronyms and words in
// capitals. Whether a capital starts a word depends on the characters on both sides of it.
type Separator = ' ' | '_' | '-'

type StartsWithCapital<S extends string> = S extends Uncapitalize<S> ? false : true

type StartsWord<Previous extends string, Char extends string, Rest extends string> =
  StartsWithCapital<Char> extends true
    ? true
    : false

type Close<Done extends string[], Word extends string> = Word extends '' ? Done : [...Done, Word]

type Scan<S extends string, Previous extends string, Word extends string, Done extends string[]> =
  S extends `${infer Char}${infer Rest}`
    ? Char extends Separator
      ? Scan<Rest, Char, '', Close<Done, Word>>
      : StartsWord<Previous, Char, Rest> extends true
        ? Scan<Rest, Char, Char, Close<Done, Word>>
        : Scan<Rest, Char, `${Word}${Char}`, Done>
    : Close<Done, Word>

type Hyphenate<T extends string[]> = T extends [infer First extends string, ...infer Rest extends string[]]
  ? Rest extends []
    ? First
    : `${First}-${Hyphenate<Rest>}`
  : ''

type Words<S extends string> = Scan<S, '', '', []>

export type KebabCase<S extends string> = Lowercase<Hyphenate<Words<S>>>
