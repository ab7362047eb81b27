// A function that needs an argument does not match a pattern with an empty parameter list. The
// pattern has to allow for any parameters.
export type MyReturnType<F extends (...args: never) => unknown> = F extends () => infer Result ? Result : never
