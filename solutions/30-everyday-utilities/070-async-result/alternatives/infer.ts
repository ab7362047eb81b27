export type AsyncResult<F extends Function> = F extends (...args: never) => infer Result ? Awaited<Result> : never
