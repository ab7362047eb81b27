export type MyThisParameterType<F> = F extends (this: infer This, ...args: never) => unknown ? This : unknown
