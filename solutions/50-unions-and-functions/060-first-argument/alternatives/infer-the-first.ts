// Infers the first parameter directly. With no parameters there is nothing to infer, and this gives `unknown`.
export type FirstArgument<F> = F extends (first: infer First, ...rest: any[]) => unknown ? First : never
