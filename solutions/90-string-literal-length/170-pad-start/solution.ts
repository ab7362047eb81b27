type Padding<S extends string, N extends number, Char extends string, Slots extends unknown[] = []> =
  Slots['length'] extends N
    ? ''
    : S extends `${infer _First}${infer Rest}`
      ? Padding<Rest, N, Char, [...Slots, unknown]>
      : `${Char}${Padding<'', N, Char, [...Slots, unknown]>}`

export type PadStart<S extends string, N extends number, Char extends string> = `${Padding<S, N, Char>}${S}`
