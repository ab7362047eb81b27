// The same two built-ins, with a constraint that accepts only functions that return a promise.
export type AsyncResult<F extends (...args: any[]) => Promise<any>> = Awaited<ReturnType<F>>
