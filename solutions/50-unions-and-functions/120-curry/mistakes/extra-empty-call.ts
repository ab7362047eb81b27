// The chain ends with one call too many, which takes no arguments. When nothing is left after the
// current parameter, that step should return the result itself.
type Chain<Args extends unknown[], Result> = Args extends [infer First, ...infer Rest]
  ? (arg: First) => Chain<Rest, Result>
  : '0' extends keyof Args
    ? Args extends [unknown?, ...infer Rest]
      ? (arg?: Args[0]) => Chain<Rest, Result>
      : never
    : (...args: Args) => Result

export type Curried<F extends (...args: never[]) => unknown> = F extends (...args: infer Args) => infer Result
  ? Chain<Args, Result>
  : never
