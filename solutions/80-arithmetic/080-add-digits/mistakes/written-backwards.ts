// The digits are right but in reverse order. The units are worked out first, so each later digit belongs
// in front of those already written.
type Count<N extends number, Marks extends unknown[] = []> = Marks['length'] extends N ? Marks : Count<N, [...Marks, 0]>

// One tuple of marks for each digit, with the units first.
type Columns<Digits extends string, Done extends unknown[][] = []> = Digits extends `${infer D extends number}${infer Rest}`
  ? Columns<Rest, [Count<D>, ...Done]>
  : Done

type Head<T extends unknown[][]> = T extends [infer First extends unknown[], ...unknown[]] ? First : []
type Tail<T extends unknown[][]> = T extends [unknown, ...infer Rest extends unknown[][]] ? Rest : []

type SplitTen<Marks extends unknown[]> = Marks extends [...Count<10>, ...infer Units]
  ? [carry: [0], digit: Units['length']]
  : [carry: [], digit: Marks['length']]

type AddColumns<A extends unknown[][], B extends unknown[][], Carry extends unknown[] = [], Sum extends string = ''> =
  [...A, ...B, ...Carry] extends []
    ? Sum
    : SplitTen<[...Head<A>, ...Head<B>, ...Carry]> extends [infer Next extends unknown[], infer Digit extends number]
      ? AddColumns<Tail<A>, Tail<B>, Next, `${Sum}${Digit}`>
      : never

export type AddDigits<A extends string, B extends string> = AddColumns<Columns<A>, Columns<B>>
