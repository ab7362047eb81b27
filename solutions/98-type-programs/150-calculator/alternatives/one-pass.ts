// One loop and no descent. A bracket puts the total and the product in hand on a stack, and starts afresh.
// A value is its marks up less its marks down. One of the two is always empty.
type Value = [up: unknown[], down: unknown[]]

type TimesTen<T extends unknown[]> = [...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T]

type Repeat<T extends unknown[], N, Done extends unknown[] = [], Rounds extends unknown[] = []> = Rounds['length'] extends N
  ? Done
  : Repeat<T, N, [...Done, ...T], [...Rounds, 0]>

// `T` times the number that `Text` starts with, and the text after that number.
type Scale<T extends unknown[], Text, Done extends unknown[] = []> = Text extends `${infer Digit extends number}${infer Rest}`
  ? Scale<T, Rest, [...TimesTen<Done>, ...Repeat<T, Digit>]>
  : [marks: Done, rest: Text]

type Times<A extends unknown[], B extends unknown[]> = Scale<A, `${B['length']}`>[0]

type Cancel<Up extends unknown[], Down extends unknown[]> = Up extends [...Down, ...infer Over extends unknown[]]
  ? [Over, []]
  : Down extends [...Up, ...infer Under extends unknown[]]
    ? [[], Under]
    : never

type Negate<A extends Value> = [A[1], A[0]]
type Add<A extends Value, B extends Value> = Cancel<[...A[0], ...B[0]], [...A[1], ...B[1]]>
type Multiply<A extends Value, B extends Value> = [
  [...Times<A[0], B[0]>, ...Times<A[1], B[1]>],
  [...Times<A[0], B[1]>, ...Times<A[1], B[0]>],
]

type Zero = [[], []]
type One = [[0], []]

type Print<A extends Value> = `${A[1] extends [] ? '' : '-'}${[...A[0], ...A[1]]['length'] & number}` extends
  `${infer N extends number}`
  ? N
  : never

type Scan<Text, Total extends Value, Term extends Value, Stack extends Value[], AfterValue> =
  Text extends `${infer C}${infer Rest}`
    ? C extends ' '
      ? Scan<Rest, Total, Term, Stack, AfterValue>
      : C extends '*'
        ? Scan<Rest, Total, Term, Stack, false>
        : C extends '+' | '-'
          ? AfterValue extends true
            ? Scan<Rest, Add<Total, Term>, C extends '-' ? Negate<One> : One, Stack, false>
            : Scan<Rest, Total, Negate<Term>, Stack, false>
          : C extends '('
            ? Scan<Rest, Zero, One, [Total, Term, ...Stack], false>
            : C extends ')'
              ? Stack extends [infer T extends Value, infer P extends Value, ...infer Outer extends Value[]]
                ? Scan<Rest, T, Multiply<P, Add<Total, Term>>, Outer, true>
                : never
              : Digits<Text> extends [infer N, infer After]
                ? Scan<After, Total, [Scale<Term[0], N>[0], Scale<Term[1], N>[0]], Stack, true>
                : never
    : Print<Add<Total, Term>>

type Digits<Text, Done extends string = ''> = Text extends `${infer D extends 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}${infer Rest}`
  ? Digits<Rest, `${Done}${D}`>
  : [Done, Text]

export type Calculate<Formula extends string> = Scan<Formula, Zero, One, [], false>
