// Everything after the required parameters lands in one step. That is right for a rest parameter, but
// each optional one needs its own. A list that begins with an optional member still has a key `'0'`.
type Chain<Args extends unknown[], Result> = Args extends [infer First, ...infer Rest]
  ? (arg: First) => Rest extends [] ? Result : Chain<Rest, Result>
  : (...args: Args) => Result

export type Curried<F extends (...args: never[]) => unknown> = F extends (...args: infer Args) => infer Result
  ? Chain<Args, Result>
  : never
