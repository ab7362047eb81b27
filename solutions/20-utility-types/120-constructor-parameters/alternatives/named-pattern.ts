type Class<Args extends any[]> = abstract new (...args: Args) => object

export type MyConstructorParameters<C extends Class<any>> = C extends Class<infer Args> ? Args : never
