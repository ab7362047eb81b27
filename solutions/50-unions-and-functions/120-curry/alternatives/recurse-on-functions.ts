// Takes off one parameter, makes a function of the rest, and curries that function in turn.
type After<Rest extends unknown[], Result> = Rest extends [] ? Result : Curried<(...args: Rest) => Result>

export type Curried<F> = F extends (...args: infer Args) => infer Result
  ? Args extends [infer First, ...infer Rest]
    ? (arg: First) => After<Rest, Result>
    : Required<Args> extends [unknown, ...unknown[]]
      ? Args extends [(infer First)?, ...infer Rest]
        ? (arg?: First) => After<Rest, Result>
        : never
      : F
  : never
