// Describes a function with `any`, and infers the parameters through a spread in a tuple.
export type MyParameters<F extends (...args: any[]) => any> = F extends (...args: [...infer Args]) => any ? Args : never
