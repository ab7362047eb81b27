type Method<This> = (this: This, ...args: any[]) => any

export type MyThisParameterType<F> = F extends Method<infer This> ? This : unknown
