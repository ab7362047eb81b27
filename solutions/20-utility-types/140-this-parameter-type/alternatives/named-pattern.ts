// Puts the pattern in an alias, and passes `infer This` to it as a type argument.
type Method<This> = (this: This, ...args: any[]) => any

export type MyThisParameterType<F> = F extends Method<infer This> ? This : unknown
