export type MyAwaited<T> = T extends { then(done: infer Callback): unknown }
  ? Callback extends (value: infer Value) => unknown
    ? MyAwaited<Value>
    : never
  : T
