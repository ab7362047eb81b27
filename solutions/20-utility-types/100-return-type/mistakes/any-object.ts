// An object that cannot be called is accepted. The constraint on `F` has to be one that only
// functions fit.
export type MyReturnType<F extends object> = F extends (...args: never) => infer Result ? Result : never
