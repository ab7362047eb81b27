// Takes the result with `infer` in place of `ReturnType`, then awaits it.
export type AsyncResult<F extends Function> = F extends (...args: never) => infer Result ? Awaited<Result> : never
