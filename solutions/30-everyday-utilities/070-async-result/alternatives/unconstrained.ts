export type AsyncResult<F> = F extends (...args: any[]) => Promise<infer Value> ? Awaited<Value> : never
