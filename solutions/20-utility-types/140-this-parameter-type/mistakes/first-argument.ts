// This reads the first argument. `this` is not one of the arguments, and only a parameter with
// exactly that name matches it.
export type MyThisParameterType<F> = F extends (self: infer This, ...args: any[]) => unknown ? This : unknown
