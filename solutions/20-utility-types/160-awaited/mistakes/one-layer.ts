// Only the outer promise is removed. What was inside may be a promise too, so it needs the same
// treatment.
export type MyAwaited<T> = T extends PromiseLike<infer Value> ? Value : T
