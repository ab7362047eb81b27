// A result that a promise would fit is taken for a promise.
type Fn = (...a: any) => unknown
type Ret<F> = F extends (...a: any) => infer R ? R : never
type Chain<T, O extends unknown[] = [unknown]> = T extends [infer A, infer B, ...infer R] ? Chain<[B, ...R], [...O, (value: Awaited<Ret<A>>) => unknown]> : O
type Mode<F> = [Ret<F>] extends [Promise<unknown>] ? 'always' : Promise<any> extends Ret<F> ? 'may' : 'no'
type Last<T> = T extends [...unknown[], infer L] ? Awaited<Ret<L>> : never
type Out<T extends unknown[], M = { [I in keyof T]: Mode<T[I]> }[number]> = 'always' extends M ? Promise<Last<T>> : 'may' extends M ? Last<T> | Promise<Last<T>> : Last<T>
export function pipe<T extends [Fn, ...Fn[]]>(...steps: T & NoInfer<Chain<T>>): (...args: Parameters<T[0]>) => Out<T>
export function pipe(first: any, ...rest: any[]): any {
  const next = (value: unknown, step: any) => (value instanceof Promise ? value.then(step) : step(value))
  return (...args: unknown[]) => rest.reduce(next, first(...args))
}

