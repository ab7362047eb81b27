// Parameters of type `unknown` match only a function that can be passed anything, and one that
// needs a number cannot. Parameters are compared in reverse: the type that always matches is the
// narrowest, not the widest.
export type MyReturnType<F extends (...args: never) => unknown> = F extends (...args: unknown[]) => infer Result
  ? Result
  : never
