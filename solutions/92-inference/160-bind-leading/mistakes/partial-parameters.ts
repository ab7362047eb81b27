// `undefined` can be bound to a required parameter. `Partial` makes each place optional, and an optional
// place takes `undefined`. Allow shorter lists without changing their members.
type After<Params, Bound> = Bound extends [unknown, ...infer More]
  ? After<Params extends [unknown?, ...infer Rest] ? Rest : [], More>
  : Extract<Params, unknown[]>

export function bindLeading<Params extends unknown[], Result, Bound extends unknown[]>(
  target: (...args: Params) => Result,
  ...bound: Bound & Partial<NoInfer<Params>>
): (...later: After<Params, Bound>) => Result {
  return ((...later: unknown[]) => (target as Function)(...bound, ...later)) as never
}
