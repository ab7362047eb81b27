type AnyFunction = (...args: never) => unknown

export type MyParameters<F extends AnyFunction> = F extends (...args: infer Args) => unknown ? Args : never
