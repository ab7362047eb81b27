// Taking a generic function apart with `infer` replaces its type parameters with `unknown`. When
// there is no `this` to remove, give `F` back as it is.
export type MyOmitThisParameter<F> = F extends (...args: infer Args) => infer Result ? (...args: Args) => Result : F
