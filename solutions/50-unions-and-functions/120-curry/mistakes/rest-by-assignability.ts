// An optional parameter is taken for part of the rest parameter when the two accept the same values.
// Assignability cannot tell those lists apart, but their keys can.
type Tail<Args> = Args extends [unknown?, ...infer Rest] ? Rest : []

type Step<Args extends unknown[], Next> = Args extends [unknown, ...unknown[]]
  ? (arg: Args[0]) => Next
  : (arg?: Args[0]) => Next

type HasStep<Args extends unknown[]> = Args extends [] ? false : Args[number][] extends Args ? false : true

type Chain<Args extends unknown[], Result> = HasStep<Args> extends true
  ? Step<Args, Tail<Args> extends [] ? Result : Chain<Tail<Args>, Result>>
  : (...args: Args) => Result

export type Curried<F extends (...args: never[]) => unknown> = F extends (...args: infer Args) => infer Result
  ? Chain<Args, Result>
  : never
