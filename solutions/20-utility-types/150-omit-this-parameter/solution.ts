type Rebuilt<F> = F extends (...args: infer Args) => infer Result ? (...args: Args) => Result : F

export type MyOmitThisParameter<F> = unknown extends ThisParameterType<F> ? F : Rebuilt<F>
