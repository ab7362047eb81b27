// No two years are ever compared: the pairs are dealt into piles by one digit at a time, units first.
type Backwards<S, Done extends string = ''> = S extends `${infer C}${infer Rest}` ? Backwards<Rest, `${C}${Done}`> : Done

type Card = [digits: string, pair: unknown]
type Piles = Record<'0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9', []>

type Pile<Cards, D extends string, Done extends Card[] = []> = Cards extends [[infer S, infer Pair], ...infer Rest]
  ? Pile<Rest, D, (S extends '' ? '0' : S) extends `${D}${infer Higher}` ? [...Done, [Higher, Pair]] : Done>
  : Done

type Deal<Cards, Order, Done extends Card[] = []> = Order extends `${infer D extends keyof Piles}${infer Rest}`
  ? Deal<Cards, Rest, [...Done, ...Pile<Cards, D>]>
  : Done

type Radix<Cards extends Card[], Order> = Cards[number][0] extends ''
  ? { [I in keyof Cards]: Cards[I][1] }
  : Deal<Cards, Order> extends infer Next extends Card[]
    ? Radix<Next, Order>
    : never

type BySign<List, Minus extends Card[] = [], Plus extends Card[] = []> =
  List extends readonly [infer Pair extends readonly [number, string], ...infer Rest]
    ? `${Pair[0]}` extends `-${infer Size}`
      ? BySign<Rest, [...Minus, [Backwards<Size>, Pair]], Plus>
      : BySign<Rest, Minus, [...Plus, [Backwards<`${Pair[0]}`>, Pair]]>
    : [Radix<Minus, '9876543210'>, Radix<Plus, '0123456789'>]

export type SortByYear<Exhibits extends readonly (readonly [number, string])[]> =
  BySign<Exhibits> extends [infer Minus extends unknown[], infer Plus extends unknown[]] ? [...Minus, ...Plus] : never
