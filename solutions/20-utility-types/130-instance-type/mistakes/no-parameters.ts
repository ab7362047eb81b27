// A class whose constructor needs an argument does not match a pattern with an empty parameter
// list. Let the pattern take any parameters.
type AnyClass = abstract new (...args: never) => unknown

export type MyInstanceType<C extends AnyClass> = C extends abstract new () => infer Instance ? Instance : never
