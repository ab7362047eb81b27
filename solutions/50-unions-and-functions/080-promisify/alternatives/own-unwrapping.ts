type Settled<T> = T extends PromiseLike<infer Value> ? Settled<Value> : T

export type Promisify<F extends (...args: any[]) => unknown> = (
  ...args: Parameters<F>
) => Promise<Settled<ReturnType<F>>>
