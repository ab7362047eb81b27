type Count<N extends number, Marks extends 0[] = []> = Marks['length'] extends N ? Marks : Count<N, [...Marks, 0]>

type Column<Digit extends number, Carry extends 0 | 1> = [...Count<Digit>, ...Count<Digit>, ...Count<Carry>]['length']

// Twice `Digits`, plus `Carry`.
type Double<Digits extends number[], Carry extends 0 | 1, Done extends number[] = []> =
  Digits extends [...infer Front extends number[], infer Last extends number]
    ? `${Column<Last, Carry> & number}` extends `1${infer Units extends number}`
      ? Double<Front, 1, [Units, ...Done]>
      : Double<Front, 0, [Column<Last, Carry> & number, ...Done]>
    : Carry extends 1
      ? [1, ...Done]
      : Done

type ToNumber<Digits, Text extends string = ''> = Digits extends [infer First extends number, ...infer Rest]
  ? ToNumber<Rest, `${Text}${First}`>
  : Text extends `${infer Value extends number}`
    ? Value
    : never

type Read<Bits, Digits extends number[]> = Bits extends `${infer Char}${infer Rest}`
  ? Char extends `${infer Bit extends 0 | 1}`
    ? Read<Rest, Double<Digits, Bit>>
    : Char extends '_'
      ? Read<Rest, Digits>
      : never
  : ToNumber<Digits>

export type FromBinary<Bits extends string> = Bits extends `${string}${0 | 1}${string}` ? Read<Bits, [0]> : never
