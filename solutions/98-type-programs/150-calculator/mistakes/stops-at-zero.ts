// A subtraction that should go below zero stops there, because a tuple cannot be shorter than empty. When
// the second side has more marks, the difference belongs to that side.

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
    ? [[], []]
    : never

type Negate<A extends Value> = [A[1], A[0]]
type Add<A extends Value, B extends Value> = Cancel<[...A[0], ...B[0]], [...A[1], ...B[1]]>
type Multiply<A extends Value, B extends Value> = [
  [...Times<A[0], B[0]>, ...Times<A[1], B[1]>],
  [...Times<A[0], B[1]>, ...Times<A[1], B[0]>],
]

// Each reader gives a value and the text that is left.
type Factor<Text> = Text extends `-${infer After}`
  ? Factor<After> extends [infer Inner extends Value, infer Rest]
    ? [Negate<Inner>, Rest]
    : never
  : Text extends `(${infer After}`
    ? Sum<After> extends [infer Inner, `)${infer Rest}`]
      ? [Inner, Rest]
      : never
    : [[Scale<[0], Text>[0], []], Scale<[0], Text>[1]]

type Product<Text, SoFar extends Value = [[0], []]> = Factor<Text> extends [infer Next extends Value, infer Rest]
  ? Rest extends `*${infer More}`
    ? Product<More, Multiply<SoFar, Next>>
    : [Multiply<SoFar, Next>, Rest]
  : never

// A `-` stays on the text, where `Factor` takes it for a sign: a - b is a + -b.
type Sum<Text, SoFar extends Value = [[], []]> = Product<Text> extends [infer Next extends Value, infer Rest]
  ? Rest extends `+${infer More}`
    ? Sum<More, Add<SoFar, Next>>
    : Rest extends `-${string}`
      ? Sum<Rest, Add<SoFar, Next>>
      : [Add<SoFar, Next>, Rest]
  : never

type NoSpaces<Text> = Text extends `${infer Left} ${infer Right}` ? NoSpaces<`${Left}${Right}`> : Text

type ToNumber<A extends Value> = A[1] extends []
  ? A[0]['length']
  : `-${A[1]['length']}` extends `${infer Negative extends number}`
    ? Negative
    : never

export type Calculate<Formula extends string> = Sum<NoSpaces<Formula>> extends [infer Result extends Value, '']
  ? ToNumber<Result>
  : never
