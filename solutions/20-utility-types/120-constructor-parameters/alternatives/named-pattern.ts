// Names the constructor's shape once, and uses it both as the constraint and, with `infer`, as the pattern.
type Class<Args extends any[]> = abstract new (...args: Args) => object

export type MyConstructorParameters<C extends Class<any>> = C extends Class<infer Args> ? Args : never
