// As a desk calculator does it: move the divisor to the far left, and subtract by adding its complement.
type Count<N extends number, Marks extends 0[] = []> = Marks['length'] extends N ? Marks : Count<N, [...Marks, 0]>
type Nines = [9, 8, 7, 6, 5, 4, 3, 2, 1, 0]

type Digits<S, Done extends number[] = []> = S extends `${infer D extends number}${infer Rest}`
  ? Digits<Rest, [...Done, D]>
  : Done

type Text<T, Done extends string = ''> = T extends [infer D extends number, ...infer Rest]
  ? Text<Rest, Done extends '0' ? `${D}` : `${Done}${D}`>
  : Done

type Cell<X, Y, C> = [...Count<X & number>, ...Count<Nines[Y & number]>, ...Count<C & number>]['length'] & number
type Wheel<N extends number> = `${N}` extends `1${infer U extends number}` ? [U, 1] : [N, 0]

type Crank<A, B, Carry = 1, Done extends unknown[] = []> = A extends [...infer As, infer X]
  ? (B extends [...infer Bs, infer Y] ? [Bs, Y] : [[], 0]) extends [infer Bs, infer Y]
    ? Wheel<Cell<X, Y, Carry>> extends [infer D, infer Next]
      ? Crank<As, Bs, Next, [D, ...Done]>
      : never
    : never
  : [B, Carry] extends [[], 1]
    ? Done
    : 'bell'

type Run<A, B extends number[], Shift extends 0[], Turns extends 0[] = [], Q extends number[] = []> =
  Crank<A, [...B, ...Shift]> extends infer Less extends unknown[]
    ? Run<Less, B, Shift, [...Turns, 0], Q>
    : Shift extends [0, ...infer Lower extends 0[]]
      ? Run<A, B, Lower, [], [...Q, Turns['length']]>
      : { quotient: Text<[...Q, Turns['length']]>; remainder: Text<A> }

type Gap<A, B> = A extends [unknown, ...infer As]
  ? B extends [unknown, ...infer Bs]
    ? Gap<As, Bs>
    : Count<A['length']>
  : []

export type Divide<A extends string, B extends string> = B extends '0'
  ? never
  : Run<Digits<A>, Digits<B>, Gap<Digits<A>, Digits<B>>>
