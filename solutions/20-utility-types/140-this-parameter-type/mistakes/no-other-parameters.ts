// A function that takes arguments as well as `this` does not match. Leave room in the pattern for
// any parameters after `this`.
export type MyThisParameterType<F> = F extends (this: infer This) => unknown ? This : unknown
