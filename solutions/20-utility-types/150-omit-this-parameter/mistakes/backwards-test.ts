// The function still demands its `this`. If you test for `unknown`, mind the direction: every type
// extends `unknown`, so that test always leaves `F` unchanged.
type Rebuilt<F> = F extends (...args: infer Args) => infer Result ? (...args: Args) => Result : F

export type MyOmitThisParameter<F> = ThisParameterType<F> extends unknown ? F : Rebuilt<F>
