export function bindLeading(target: Function, ...bound: unknown[]): (...later: unknown[]) => unknown {
  return ((...later: unknown[]) => (target as Function)(...bound, ...later)) as never
}
