// Matches "returns a promise" in one pattern, and gives `never` for anything else.
export type AsyncResult<F> = F extends (...args: any[]) => Promise<infer Value> ? Awaited<Value> : never
