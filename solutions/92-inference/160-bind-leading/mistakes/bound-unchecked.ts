// The bound arguments are counted, but never compared with the parameters that they fill. Their type has to
// be tied to the function's own parameter list.
type After<Params, Bound> = Bound extends [unknown, ...infer More]
  ? After<Params extends [unknown?, ...infer Rest] ? Rest : [], More>
  : Extract<Params, unknown[]>

export function bindLeading<Params extends unknown[], Result, Bound extends unknown[]>(
  target: (...args: Params) => Result,
  ...bound: Bound
): (...later: After<Params, Bound>) => Result {
  return ((...later: unknown[]) => (target as Function)(...bound, ...later)) as never
}
