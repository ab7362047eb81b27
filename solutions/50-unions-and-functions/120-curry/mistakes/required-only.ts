// `[infer First, ...infer Rest]` matches only a list that begins with a required member, so optional
// and rest parameters are taken for the end of the list. Each needs a branch of its own.
type Chain<Args, Result> = Args extends [infer First, ...infer Rest] ? (arg: First) => Chain<Rest, Result> : Result

export type Curried<F extends (...args: never[]) => unknown> = F extends (...args: infer Args) => infer Result
  ? Args extends []
    ? F
    : Chain<Args, Result>
  : never
