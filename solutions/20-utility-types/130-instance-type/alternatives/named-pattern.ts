// One alias for "a class that makes this" serves as the constraint and, with `infer`, as the pattern.
type Class<Instance> = abstract new (...args: any[]) => Instance

export type MyInstanceType<C extends Class<unknown>> = C extends Class<infer Instance> ? Instance : never
