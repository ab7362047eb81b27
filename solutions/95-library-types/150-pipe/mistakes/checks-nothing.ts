// The result is right, but steps that do not fit are accepted. Inferring the tuple relates no step to its
// neighbour: work out what each one has to take, and make the arguments fit that too.
type Step = (...args: never) => unknown
type Output<F> = F extends (...args: never) => infer Result ? Result : never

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
  ...rest: Rest
): (...args: Args) => Outcome<[() => Result, ...Rest]>
export function pipe(first: any, ...rest: any[]): any {
  const next = (value: unknown, step: any) => (value instanceof Promise ? value.then(step) : step(value))
  return (...args: unknown[]) => rest.reduce(next, first(...args))
}
