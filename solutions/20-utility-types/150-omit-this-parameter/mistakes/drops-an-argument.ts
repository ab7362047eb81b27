// The first real parameter has gone along with `this`. `this` is never in the inferred parameter
// list, so there is nothing to skip.
type Rebuilt<F> = F extends (first: never, ...args: infer Args) => infer Result ? (...args: Args) => Result : F

export type MyOmitThisParameter<F> = unknown extends ThisParameterType<F> ? F : Rebuilt<F>
