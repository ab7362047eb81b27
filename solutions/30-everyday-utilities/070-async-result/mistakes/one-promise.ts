// Matching `Promise<infer …>` handles exactly one real promise. `await` also goes through nested
// promises and `PromiseLike`, and lets plain values by. A built-in does all of that.
export type AsyncResult<F extends (...args: never[]) => unknown> = F extends (...args: never[]) => Promise<infer Value>
  ? Value
  : never
