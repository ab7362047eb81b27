// Multiplying by zero gives a zero for every column. Either settle a zero factor before you start, or trim
// the result.
type Count<N extends number, Marks extends unknown[] = []> = Marks['length'] extends N ? Marks : Count<N, [...Marks, 0]>

type Reverse<S extends string, Done extends string = ''> = S extends `${infer First}${infer Rest}`
  ? Reverse<Rest, `${First}${Done}`>
  : Done

type Head<S> = S extends `${infer Digit extends number}${string}` ? Digit : 0
type Tail<S> = S extends `${infer _First}${infer Rest}` ? Rest : ''

type Times<A extends number, Rounds, Marks extends unknown[] = []> = Rounds extends [0, ...infer Rest]
  ? Times<A, Rest, [...Marks, ...Count<A>]>
  : Marks

type Split<Marks extends unknown[]> = `${Marks['length']}` extends `${infer Tens extends number}${infer Units extends number}`
  ? [digit: Units, carry: Count<Tens>]
  : [digit: Marks['length'], carry: []]

// A × By + Total. `A`, `Total` and the result have their units first.
type Row<A extends string, By extends number, Total extends string, Carry extends unknown[] = [], Done extends string = ''> =
  [A, Total, Carry] extends ['', '', []]
    ? Done
    : Split<[...Times<Head<A>, Count<By>>, ...Count<Head<Total>>, ...Carry]> extends [
          infer Digit extends number,
          infer Next extends unknown[],
        ]
      ? Row<Tail<A>, By, Tail<Total>, Next, `${Done}${Digit}`>
      : never

type Rows<A extends string, B, Total extends string = ''> = B extends `${infer By extends number}${infer Rest}`
  ? Rows<A, Rest, Row<A, By, `0${Total}`>>
  : Reverse<Total>

export type MultiplyDigits<A extends string, B extends string> = Rows<Reverse<A>, B>
