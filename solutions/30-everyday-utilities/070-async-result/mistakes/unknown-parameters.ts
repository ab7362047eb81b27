// A function with parameters is refused. `(...args: unknown[])` describes only functions that accept
// every argument, so the constraint needs a different parameter type.
export type AsyncResult<F extends (...args: unknown[]) => unknown> = Awaited<ReturnType<F>>
