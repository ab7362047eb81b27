type Count<N extends number, Marks extends unknown[] = []> = Marks['length'] extends N ? Marks : Count<N, [...Marks, 0]>

// The digits with the last one first, or none at all if there is a stray character.
type FromRight<Card, Done extends number[] = []> = Card extends `${infer Char}${infer Rest}`
  ? Char extends ' '
    ? FromRight<Rest, Done>
    : Char extends `${infer Digit extends 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}`
      ? FromRight<Rest, [Digit, ...Done]>
      : []
  : Done

type Doubled<Digit extends number> = [...Count<Digit>, ...Count<Digit>] extends [...Count<10>, ...infer Over extends unknown[]]
  ? [...Over, 0]
  : [...Count<Digit>, ...Count<Digit>]

type Total<Digits, Marks extends unknown[] = []> =
  Digits extends [infer Plain extends number, infer Second extends number, ...infer Rest]
    ? Total<Rest, [...Marks, ...Count<Plain>, ...Doubled<Second>]>
    : Digits extends [infer Plain extends number]
      ? [...Marks, ...Count<Plain>]['length']
      : Marks['length']

export type PassesLuhn<Card extends string> = FromRight<Card> extends [number, number, ...number[]]
  ? `${Total<FromRight<Card>> & number}` extends `${string}0`
    ? true
    : false
  : false
