// It goes on only if the whole inner type is a promise.
type Settle<T> = T extends PromiseLike<infer V> ? ([V] extends [PromiseLike<unknown>] ? Settle<V> : V) : T
export type Promisify<F extends (...args: never[]) => unknown> = F extends (...args: infer P) => infer R ? (...args: P) => Promise<Settle<R>> : never
