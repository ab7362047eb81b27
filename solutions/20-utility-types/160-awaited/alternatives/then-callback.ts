// Reads the value from the callback that `then` takes, in place of matching `PromiseLike`.
export type MyAwaited<T> = T extends { then(done: infer Callback): unknown }
  ? Callback extends (value: infer Value) => unknown
    ? MyAwaited<Value>
    : never
  : T
