// A type that is not a function quietly gives a result. Only a constraint on `F` makes it an error at
// the place where the type is used.
export type FirstArgument<F> = F extends (...args: infer Args) => unknown ? Args[0] : never
