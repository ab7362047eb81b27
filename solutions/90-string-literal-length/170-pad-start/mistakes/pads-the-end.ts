// The amount of padding is right, but it comes after the text. Put it in front.
type Padding<S, N, Char extends string, Slots extends 0[] = []> = Slots['length'] extends N
  ? ''
  : S extends `${infer _First}${infer Rest}`
    ? Padding<Rest, N, Char, [...Slots, 0]>
    : `${Char}${Padding<'', N, Char, [...Slots, 0]>}`

export type PadStart<S extends string, N extends number, Char extends string> = `${S}${Padding<S, N, Char>}`
