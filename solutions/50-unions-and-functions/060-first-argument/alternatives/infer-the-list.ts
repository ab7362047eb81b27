// Infers the list of parameters in place of using `Parameters`, and gives `undefined` for an empty one.
export type FirstArgument<F extends Function> = F extends (...args: infer Args) => unknown
  ? Args extends []
    ? undefined
    : Args[0]
  : never
