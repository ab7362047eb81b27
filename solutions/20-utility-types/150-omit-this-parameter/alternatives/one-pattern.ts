// Infers `this`, the parameters and the result in one pattern, with no `ThisParameterType`.
export type MyOmitThisParameter<F> = F extends (this: infer This, ...args: infer Args) => infer Result
  ? unknown extends This
    ? F
    : (...args: Args) => Result
  : F
