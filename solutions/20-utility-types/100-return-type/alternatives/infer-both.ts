export type MyReturnType<F extends Function> = F extends (...args: infer _Args) => infer Result ? Result : never
