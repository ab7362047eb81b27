type Tail<Args> = Args extends [unknown?, ...infer Rest] ? Rest : []

type Step<Args extends unknown[], Next> = Args extends [unknown, ...unknown[]]
  ? (arg: Args[0]) => Next
  : (arg?: Args[0]) => Next

type Chain<Args extends unknown[], Result> = '0' extends keyof Args
  ? Step<Args, Tail<Args> extends [] ? Result : Chain<Tail<Args>, Result>>
  : (...args: Args) => Result

export type Curried<F extends (...args: never[]) => unknown> = F extends (...args: infer Args) => infer Result
  ? Chain<Args, Result>
  : never
