// A `this` that is a string or a number is left in place. `this` may have any type, so ask whether
// one was declared, not whether it is an object.
export type MyOmitThisParameter<F> = F extends (this: infer This, ...args: infer Args) => infer Result
  ? This extends object
    ? (...args: Args) => Result
    : F
  : F
