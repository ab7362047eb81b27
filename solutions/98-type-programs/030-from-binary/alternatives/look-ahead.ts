// A digit receives a carry exactly when its right-hand neighbour is 5 or more, so doubling can run from the left.
type Even = ['0', '2', '4', '6', '8', '0', '2', '4', '6', '8']
type Odd = ['1', '3', '5', '7', '9', '1', '3', '5', '7', '9']
type High = `${5 | 6 | 7 | 8 | 9}${string}`

type Twice<S, Bit, Done extends string = ''> = S extends `${infer D extends number}${infer Rest}`
  ? Twice<Rest, Bit, `${Done}${([Rest, Bit] extends ['', '1'] | [High, string] ? Odd : Even)[D]}`>
  : Done

export type FromBinary<Bits extends string, Value extends string = ''> = Bits extends `_${infer Rest}`
  ? FromBinary<Rest, Value>
  : Bits extends `${infer Bit extends '0' | '1'}${infer Rest}`
    ? FromBinary<Rest, Twice<Value extends High | '' ? `0${Value}` : Value, Bit>>
    : [Bits, Value] extends ['', `${infer N extends number}`]
      ? N
      : never
