// Lets a step ignore the `undefined` that the step before it may return.
type Fn = (...args: any[]) => unknown
type Check<S extends Fn[], Prev = never, Acc extends unknown[] = []> = S extends [infer F extends Fn, ...infer R extends Fn[]]
  ? Check<R, Awaited<ReturnType<F>>, [...Acc, Acc extends [] ? Fn : (value: Exclude<Prev, undefined>) => unknown]>
  : Acc
type Rets<S extends Fn[]> = { [K in keyof S]: S[K] extends (...a: any[]) => infer R ? [R] extends [PromiseLike<unknown>] ? 'always' : [Extract<R, PromiseLike<unknown>>] extends [never] ? 'no' : 'may' : never }[number]
type Last<S> = S extends [...unknown[], (...a: any[]) => infer R] ? Awaited<R> : never
type Out<S extends Fn[]> = 'always' extends Rets<S> ? Promise<Last<S>> : 'may' extends Rets<S> ? Last<S> | Promise<Last<S>> : Last<S>
export function pipe<S extends [Fn, ...Fn[]]>(...steps: S & Check<S>): (...args: Parameters<S[0]>) => Out<S>
export function pipe(first: any, ...rest: any[]): any {
  const next = (value: unknown, step: any) => (value instanceof Promise ? value.then(step) : step(value))
  return (...args: unknown[]) => rest.reduce(next, first(...args))
}
