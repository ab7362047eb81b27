// A type that is not a function should give `unknown`, as it places no demand on `this`. Look at
// your false branch.
export type MyThisParameterType<F> = F extends (this: infer This, ...args: never) => unknown ? This : never
