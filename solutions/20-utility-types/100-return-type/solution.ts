type AnyFunction = (...args: never) => unknown

export type MyReturnType<F extends AnyFunction> = F extends (...args: never) => infer Result ? Result : never
