// Each digit is divided on its own, and what it leaves is thrown away. The remainder becomes the tens of
// the next step.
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

// `A`, `B` and the result have their units first. The result is `false` if `B` is the larger.
type Minus<A extends string, B extends string, Borrow extends 0[] = [], Done extends string = ''> =
  [B, Borrow] extends ['', []]
    ? `${Done}${A}`
    : A extends ''
      ? false
      : Column<Head<A>, [...Head<B>, ...Borrow]> extends [infer Digit extends number, infer Next extends 0[]]
        ? Minus<Tail<A>, Tail<B>, Next, `${Done}${Digit}`>
        : never

type Fit<Part extends string, B extends string, Times extends 0[] = []> = Minus<Part, B> extends infer Less extends string
  ? Fit<Less, B, [...Times, 0]>
  : [times: Times['length'], left: Part]

type TrimZeros<S> = S extends '0' ? S : S extends `0${infer Rest}` ? TrimZeros<Rest> : S

type BringDown<A, B extends string, Left extends string = '', Quotient extends string = ''> =
  A extends `${infer Digit}${infer Rest}`
    ? Fit<Digit, B> extends [infer Times extends number, infer Next extends string]
      ? BringDown<Rest, B, Next, `${Quotient}${Times}`>
      : never
    : { quotient: TrimZeros<Quotient>; remainder: TrimZeros<Reverse<Left>> }

export type Divide<A extends string, B extends string> = B extends '0' ? never : BringDown<A, Reverse<B>>
