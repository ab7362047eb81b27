// Anything that starts with three capitals can pass. Check that nothing is left after the third,
// and remember that the last placeholder of a pattern takes all the rest.
type CharsOf<S extends string> = S extends `${infer First}${infer Rest}` ? First | CharsOf<Rest> : never

type Capital = CharsOf<'ABCDEFGHIJKLMNOPQRSTUVWXYZ'>

export type IsCurrencyCode<S extends string> = S extends `${infer A}${infer B}${infer C}${string}`
  ? A | B | C extends Capital
    ? true
    : false
  : false
