// An acronym swallows the word after it, as in `APIKey`. The previous character cannot show where a
// run of capitals ends; look at the next one too.
type Separator = ' ' | '_' | '-'

type StartsWithCapital<S extends string> = S extends Uncapitalize<S> ? false : true

type StartsWord<Previous extends string, Char extends string, Rest extends string> =
  StartsWithCapital<Char> extends true
    ? StartsWithCapital<Previous> extends true
      ? false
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

export type Words<S extends string> = Scan<S, '', '', []>
