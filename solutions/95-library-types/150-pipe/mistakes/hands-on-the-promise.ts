// The step after an async one is checked against the promise, but it is called with what the promise holds.
type Step = (...args: never) => unknown
type Output<F> = F extends (...args: never) => infer Result ? Result : never

type Fitting<Input, Steps, Done extends Step[] = []> = Steps extends [infer Next, ...infer Rest]
  ? Fitting<Output<Next>, Rest, [...Done, (value: Input) => unknown]>
  : Done

type Timing<F> = F extends unknown
  ? [Output<F>] extends [Promise<unknown>]
    ? 'always'
    : [Extract<Output<F>, Promise<unknown>>] extends [never]
      ? 'never'
      : 'sometimes'
  : never

type Deliver<Result, Timings> = 'always' extends Timings
  ? Promise<Result>
  : 'sometimes' extends Timings
    ? Result | Promise<Result>
    : Result

type Outcome<Steps extends unknown[]> = Steps extends [...unknown[], infer Last]
  ? Deliver<Awaited<Output<Last>>, Timing<Steps[number]>>
  : never

export function pipe<Args extends unknown[], Result, Rest extends Step[]>(
  first: (...args: Args) => Result,
  ...rest: Rest & NoInfer<Fitting<Result, Rest>>
): (...args: Args) => Outcome<[() => Result, ...Rest]>
export function pipe(first: any, ...rest: any[]): any {
  const next = (value: unknown, step: any) => (value instanceof Promise ? value.then(step) : step(value))
  return (...args: unknown[]) => rest.reduce(next, first(...args))
}
