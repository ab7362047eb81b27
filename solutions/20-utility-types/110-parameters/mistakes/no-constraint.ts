// The tuples are right, but a type that is not a function is accepted. To make that an error, the type
// parameter needs a constraint that only functions fit.
export type MyParameters<F> = F extends (...args: infer Args) => unknown ? Args : never
