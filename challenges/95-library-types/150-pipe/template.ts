export function pipe(...steps: Function[]): (...args: unknown[]) => unknown
export function pipe(first: any, ...rest: any[]): any {
  const next = (value: unknown, step: any) => (value instanceof Promise ? value.then(step) : step(value))
  return (...args: unknown[]) => rest.reduce(next, first(...args))
}
