// The parameters are inside a second tuple. What a rest parameter infers is a tuple already.
export type MyParameters<F extends (...args: never) => unknown> = F extends (...args: infer Args) => unknown
  ? [Args]
  : never
