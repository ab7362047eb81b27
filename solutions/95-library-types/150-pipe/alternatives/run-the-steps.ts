// One walk imitates the run, with the value and the waiting so far as its state. A misfit ends it with `never`.
type Waiting<Before, R> = [R] extends [Promise<unknown>] ? true : [Extract<R, Promise<unknown>>] extends [never] ? Before : Before | true

type Run<Value, Waits, Steps> = Steps extends [infer Next, ...infer Rest]
  ? Next extends (value: Value) => infer R
    ? Run<Awaited<R>, Waiting<Waits, R>, Rest>
    : never
  : [Waits extends true ? Promise<Value> : Value]

type Whole<Steps> = Steps extends [(...args: any[]) => infer R, ...infer Rest] ? Run<Awaited<R>, Waiting<false, R>, Rest> : never

export function pipe<Steps extends ((...args: any[]) => unknown)[]>(
  ...steps: [Whole<Steps>] extends [never] ? never : Steps
): (...args: Parameters<Steps[0]>) => Whole<Steps>[0]
export function pipe(first: any, ...rest: any[]): any {
  const next = (value: unknown, step: any) => (value instanceof Promise ? value.then(step) : step(value))
  return (...args: unknown[]) => rest.reduce(next, first(...args))
}
