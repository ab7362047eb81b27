// Infers the parameters as well and ignores them, so the pattern need not say what they are.
export type MyReturnType<F extends Function> = F extends (...args: infer _Args) => infer Result ? Result : never
