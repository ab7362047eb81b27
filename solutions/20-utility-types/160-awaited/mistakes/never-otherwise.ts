// Everything comes out as `never`. The recursion always ends at a type that is not a promise, and
// that type is the answer.
export type MyAwaited<T> = T extends PromiseLike<infer Value> ? MyAwaited<Value> : never
