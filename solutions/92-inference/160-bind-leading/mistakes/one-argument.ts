// Exactly one argument is bound. The bound arguments are a list of any length, so they need a rest parameter
// and a type parameter for a tuple.
export function bindLeading<First, Later extends unknown[], Result>(
  target: (first: First, ...later: Later) => Result,
  ...bound: [First]
): (...later: Later) => Result {
  return ((...later: unknown[]) => (target as Function)(...bound, ...later)) as never
}
