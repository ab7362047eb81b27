export type FirstArgument<F extends Function> = F extends (...args: infer Args) => unknown
  ? Args extends []
    ? undefined
    : Args[0]
  : never
