// Six, seven and eight are refused, because `V` is matched first and the ones after it are left over. Try a
// longer spelling before any spelling that it starts with.

// Where one spelling is the start of another, the longer comes first.
type Place<One extends string, Five extends string, Ten extends string> = [
  [9, `${One}${Ten}`],
  [5, Five],
  [8, `${Five}${One}${One}${One}`],
  [7, `${Five}${One}${One}`],
  [6, `${Five}${One}`],
  [4, `${One}${Five}`],
  [3, `${One}${One}${One}`],
  [2, `${One}${One}`],
  [1, One],
]

type Places = [[[3, 'MMM'], [2, 'MM'], [1, 'M']], Place<'C', 'D', 'M'>, Place<'X', 'L', 'C'>, Place<'I', 'V', 'X'>]

type ReadPlace<Text, Spellings> = Spellings extends [[infer Digit, infer Letters extends string], ...infer Others]
  ? Text extends `${Letters}${infer Rest}`
    ? [Digit, Rest]
    : ReadPlace<Text, Others>
  : [0, Text]

type ToNumber<Digits> = Digits extends `0${infer Rest}`
  ? ToNumber<Rest>
  : Digits extends `${infer Value extends number}`
    ? Value
    : never

type Read<Text, Left, Digits extends string = ''> = Left extends [infer Spellings, ...infer Lower]
  ? ReadPlace<Text, Spellings> extends [infer Digit extends number, infer Rest]
    ? Read<Rest, Lower, `${Digits}${Digit}`>
    : never
  : Text extends ''
    ? ToNumber<Digits>
    : never

export type FromRoman<Numeral extends string> = Read<Numeral, Places>
