// `'0.5'` gives `never`, but that is just how the number prints. A zero at the front is not always
// padding, so judge the number that `infer` gives and not the look of the text.
type OnlyLiteral<N extends number> = number extends N ? never : N

export type ParseNumber<S extends string> = S extends `0${any}${any}`
  ? never
  : S extends `${infer N extends number}`
    ? OnlyLiteral<N>
    : never
