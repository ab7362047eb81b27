type Count<N extends number, Marks extends 0[] = []> = Marks['length'] extends N ? Marks : Count<N, [...Marks, 0]>

type Reverse<S extends string, Done extends string = ''> = S extends `${infer First}${infer Rest}`
  ? Reverse<Rest, `${First}${Done}`>
  : Done

type Head<S> = S extends `${infer Digit extends number}${string}` ? Count<Digit> : []
type Tail<S> = S extends `${infer _First}${infer Rest}` ? Rest : ''

type Column<Have extends 0[], Take extends 0[]> = Have extends [...Take, ...infer Left]
  ? [digit: Left['length'], borrow: []]
  : [...Have, ...Count<10>] extends [...Take, ...infer Left]
    ? [digit: Left['length'], borrow: [0]]
    : never

// Both numbers have their units first. The result is the right way round, or `false` if `B` is the larger.
type Columns<A extends string, B extends string, Borrow extends 0[] = [], Done extends string = ''> =
  `${A}${B}` extends ''
    ? Borrow extends []
      ? Done
      : false
    : Column<Head<A>, [...Head<B>, ...Borrow]> extends [infer Digit extends number, infer Next extends 0[]]
      ? Columns<Tail<A>, Tail<B>, Next, `${Digit}${Done}`>
      : never

type TrimZeros<S> = S extends '0' ? S : S extends `0${infer Rest}` ? TrimZeros<Rest> : S

type Difference<A extends string, B extends string> = TrimZeros<Columns<Reverse<A>, Reverse<B>>>

export type SubtractDigits<A extends string, B extends string> = Difference<A, B> extends string
  ? Difference<A, B>
  : `-${Difference<B, A>}`
