// Anything that starts with three capitals passes. The placeholder after them takes the rest of the
// string, and that has to be empty.
type CharsOf<S extends string> = S extends `${infer First}${infer Rest}` ? First | CharsOf<Rest> : never

type Capital = CharsOf<'ABCDEFGHIJKLMNOPQRSTUVWXYZ'>

export type IsCurrencyCode<S extends string> = S extends `${infer A}${infer B}${infer C}${string}`
  ? A | B | C extends Capital
    ? true
    : false
  : false
