// Only one layer of `Promise` is taken off. `await` keeps going until no promise is left, and it
// accepts any `PromiseLike`.
type Unwrap<T> = T extends Promise<infer Value> ? Value : T

export type Promisify<F extends (...args: never[]) => unknown> = F extends (...args: infer Args) => infer Result
  ? (...args: Args) => Promise<Unwrap<Result>>
  : never
