type AnyFunction = (...args: never[]) => unknown

export type AsyncResult<F extends AnyFunction> = Awaited<ReturnType<F>>
