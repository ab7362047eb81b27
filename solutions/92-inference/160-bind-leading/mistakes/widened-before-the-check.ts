// Binding `'A'` leaves the wrong parameters. The argument is widened to `string`, fails your constraint, and
// the compiler falls back on the constraint itself. Infer the arguments freely, and check them separately.
type Prefixes<Params extends unknown[]> = Params extends [infer First, ...infer Rest]
  ? [] | [First, ...Prefixes<Rest>]
  : Params

type After<Params extends unknown[], Bound> = Bound extends [unknown, ...infer More]
  ? After<Params extends [unknown?, ...infer Rest] ? Rest : [], More>
  : Params

export function bindLeading<Params extends unknown[], Result, Bound extends Prefixes<Params>>(
  target: (...args: Params) => Result,
  ...bound: Bound
): (...later: After<Params, Bound>) => Result {
  return ((...later: unknown[]) => (target as Function)(...bound, ...later)) as never
}
