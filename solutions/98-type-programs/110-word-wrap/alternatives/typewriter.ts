// One character at a time, keeping the line and the word in hand, and one mark for each column that they use.
type Put<Line extends string, Word extends string> = Line extends '' ? Word : Word extends '' ? Line : `${Line} ${Word}`

type Type<
  Text,
  Width,
  Done extends string[] = [],
  Line extends string = '',
  Used extends 0[] = [],
  Word extends string = '',
  Size extends 0[] = [],
> = Text extends `${infer C}${infer Rest}`
  ? C extends '\n'
    ? Type<Rest, Width, [...Done, Put<Line, Word>]>
    : C extends ' '
      ? Type<Rest, Width, Done, Put<Line, Word>, Word extends '' ? Used : [...Used, ...Size, 0]>
      : `${Width & number}` extends keyof [...Used, ...Size, 0]
        ? Line extends ''
          ? Type<Text, Width, [...Done, Word]>
          : Type<Text, Width, [...Done, Line], '', [], Word, Size>
        : Type<Rest, Width, Done, Line, Used, `${Word}${C}`, [...Size, 0]>
  : [...Done, Put<Line, Word>]

export type Wrap<Text extends string, Width extends number> = Type<Text, Width>
