// An optional parameter is swallowed by the rest parameter after it. A `length` of `number` says
// that a rest parameter comes somewhere, not that it comes next. Ask whether the list still has a
// first position of its own.
type Tail<Args> = Args extends [unknown?, ...infer Rest] ? Rest : []

type Step<Args extends unknown[], Next> = Args extends [unknown, ...unknown[]]
  ? (arg: Args[0]) => Next
  : (arg?: Args[0]) => Next

type HasStep<Args extends unknown[]> = Args extends [unknown, ...unknown[]]
  ? true
  : Args extends []
    ? false
    : number extends Args['length']
      ? false
      : true

type Chain<Args extends unknown[], Result> = HasStep<Args> extends true
  ? Step<Args, Tail<Args> extends [] ? Result : Chain<Tail<Args>, Result>>
  : (...args: Args) => Result

export type Curried<F extends (...args: never[]) => unknown> = F extends (...args: infer Args) => infer Result
  ? Chain<Args, Result>
  : never
