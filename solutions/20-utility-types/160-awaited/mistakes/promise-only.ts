// A `PromiseLike` lacks `catch` and `finally`, so it does not match `Promise`. Use the pattern that
// asks for less.
export type MyAwaited<T> = T extends Promise<infer Value> ? MyAwaited<Value> : T
