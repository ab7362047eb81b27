type Count<N extends number, Marks extends 0[] = []> = Marks['length'] extends N ? Marks : Count<N, [...Marks, 0]>

// One tuple of marks for each digit, with the units first.
type Columns<Digits extends string, Done extends 0[][] = []> = Digits extends `${infer D extends number}${infer Rest}`
  ? Columns<Rest, [Count<D>, ...Done]>
  : Done

type Head<T extends 0[][]> = T extends [infer First extends 0[], ...unknown[]] ? First : []
type Tail<T extends 0[][]> = T extends [unknown, ...infer Rest extends 0[][]] ? Rest : []

type SplitTen<Marks extends 0[]> = Marks extends [...Count<10>, ...infer Units]
  ? [carry: [0], digit: Units['length']]
  : [carry: [], digit: Marks['length']]

type AddColumns<A extends 0[][], B extends 0[][], Carry extends 0[] = [], Sum extends string = ''> =
  [...A, ...B, ...Carry] extends []
    ? Sum
    : SplitTen<[...Head<A>, ...Head<B>, ...Carry]> extends [infer Next extends 0[], infer Digit extends number]
      ? AddColumns<Tail<A>, Tail<B>, Next, `${Digit}${Sum}`>
      : never

export type AddDigits<A extends string, B extends string> = AddColumns<Columns<A>, Columns<B>>
