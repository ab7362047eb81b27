// Leaves alone a function that accepts any `this`, and rebuilds the others with `this: void`.
export type MyOmitThisParameter<F> = F extends (this: unknown, ...args: never) => unknown
  ? F
  : F extends (...args: infer Args) => infer Result
    ? (this: void, ...args: Args) => Result
    : F
