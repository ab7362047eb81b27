// The recursion over line breaks is not in tail position.
type Tidy<Text> = Text extends `${infer Left}  ${infer Right}`
  ? Tidy<`${Left} ${Right}`>
  : Text extends ` ${infer Rest}`
    ? Tidy<Rest>
    : Text extends `${infer Rest} `
      ? Rest
      : Text
type Cut<Text, Width, Front extends string = '', Taken extends 0[] = []> = Taken['length'] extends Width
  ? [Front, Text]
  : Text extends `${infer Char}${infer Rest}`
    ? Cut<Rest, Width, `${Front}${Char}`, [...Taken, 0]>
    : [Front, '']
type BackToSpace<Front extends string, Rest extends string, Kept extends string = ''> =
  Front extends `${infer Word} ${infer More}`
    ? BackToSpace<More, Rest, Kept extends '' ? Word : `${Kept} ${Word}`>
    : Kept extends ''
      ? [Front, Rest]
      : [Kept, `${Front}${Rest}`]
type FirstLine<Text, Width> = Cut<Text, Width> extends [infer Front extends string, infer Rest extends string]
  ? Rest extends ''
    ? [Front, '']
    : Rest extends ` ${infer Next}`
      ? [Front, Next]
      : BackToSpace<Front, Rest>
  : never
type Lines<Text, Width, Done extends unknown[]> = FirstLine<Text, Width> extends [infer Line, infer Rest]
  ? Rest extends ''
    ? [...Done, Line]
    : Lines<Rest, Width, [...Done, Line]>
  : never
type Paragraphs<Text, Width, Done extends unknown[] = []> = Text extends `${infer First}\n${infer Rest}`
  ? [...Lines<Tidy<First>, Width, []>, ...Paragraphs<Rest, Width>]
  : Lines<Tidy<Text>, Width, Done>
export type Wrap<Text extends string, Width extends number> = Paragraphs<Text, Width>
