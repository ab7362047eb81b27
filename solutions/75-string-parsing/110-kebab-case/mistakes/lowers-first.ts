// Only the separators give hyphens, and the words of a camel-case name run together. The capitals
// mark where those words start, so find the words before you lower them.
type Separator = ' ' | '_' | '-'

type StartsWithCapital<S extends string> = S extends Uncapitalize<S> ? false : true
type StartsWithSmall<S extends string> = S extends Capitalize<S> ? false : true

type StartsWord<Previous extends string, Char extends string, Rest extends string> =
  StartsWithCapital<Char> extends true
    ? StartsWithCapital<Previous> extends true
      ? StartsWithSmall<Rest>
      : true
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

export type KebabCase<S extends string> = Hyphenate<Words<Lowercase<S>>>
