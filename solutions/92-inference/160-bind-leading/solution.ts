export function bindLeading<Bound extends unknown[], Later extends unknown[], Result>(
  target: (...args: [...Bound, ...Later]) => Result,
  ...bound: Bound
): (...later: Later) => Result {
  return ((...later: unknown[]) => (target as Function)(...bound, ...later)) as never
}
