// Matching `Promise<infer …>` removes one layer. `await` goes on through any `Promise` or
// `PromiseLike` that it finds inside, and so does one of the built-ins.
export type AsyncResult<F extends (...args: never[]) => unknown> = F extends (...args: never[]) => Promise<infer Value>
  ? Value
  : never
