// Takes the function apart with built-ins, and unwraps nested promises with a recursion in place of `Awaited`.
type Settled<T> = T extends PromiseLike<infer Value> ? Settled<Value> : T

export type Promisify<F extends (...args: any[]) => unknown> = (
  ...args: Parameters<F>
) => Promise<Settled<ReturnType<F>>>
