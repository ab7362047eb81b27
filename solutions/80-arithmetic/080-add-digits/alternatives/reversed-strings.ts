// Reverses both strings and adds from the front. A column's sum is printed, and a second digit in it means a carry.
type Count<N extends number, Marks extends unknown[] = []> = Marks['length'] extends N ? Marks : Count<N, [...Marks, 0]>

type Reverse<S extends string, Done extends string = ''> = S extends `${infer First}${infer Rest}`
  ? Reverse<Rest, `${First}${Done}`>
  : Done

type Marks<S> = S extends `${infer Digit extends number}${infer _Rest}` ? Count<Digit> : []
type Drop<S> = S extends `${infer _First}${infer Rest}` ? Rest : ''
type Column<A, B, Carry> = `${[...Marks<A>, ...Marks<B>, ...Marks<Carry>]['length'] & number}`

type Sum<A extends string, B extends string, Carry extends string = '', Done extends string = ''> =
  `${A}${B}` extends ''
    ? `${Carry}${Done}`
    : Drop<Column<A, B, Carry>> extends ''
      ? Sum<Drop<A>, Drop<B>, '', `${Column<A, B, Carry>}${Done}`>
      : Sum<Drop<A>, Drop<B>, '1', `${Drop<Column<A, B, Carry>>}${Done}`>

export type AddDigits<A extends string, B extends string> = Sum<Reverse<A>, Reverse<B>>
