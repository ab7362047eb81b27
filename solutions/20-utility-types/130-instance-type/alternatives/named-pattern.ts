type Class<Instance> = abstract new (...args: any[]) => Instance

export type MyInstanceType<C extends Class<unknown>> = C extends Class<infer Instance> ? Instance : never
