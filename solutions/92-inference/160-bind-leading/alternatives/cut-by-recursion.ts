// `Bound` only counts the arguments. `Prefixes`, every beginning of the parameter list, checks them.
type Prefixes<Params extends unknown[]> = Params extends [infer First, ...infer Rest]
  ? [] | [First, ...Prefixes<Rest>]
  : Params

type After<Params extends unknown[], Bound> = Bound extends [unknown, ...infer More]
  ? After<Params extends [unknown?, ...infer Rest] ? Rest : [], More>
  : Params

export function bindLeading<Target extends (...args: any[]) => unknown, Bound extends unknown[]>(
  target: Target,
  ...bound: Bound & Prefixes<Parameters<Target>>
): (...later: After<Parameters<Target>, Bound>) => ReturnType<Target> {
  return ((...later: unknown[]) => (target as Function)(...bound, ...later)) as never
}
