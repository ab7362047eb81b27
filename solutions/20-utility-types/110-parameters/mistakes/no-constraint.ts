// The tuples are right, but a type that is not a function is accepted. Only a constraint on `F`
// makes that an error.
export type MyParameters<F> = F extends (...args: infer Args) => unknown ? Args : never
