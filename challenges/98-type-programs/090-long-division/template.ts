export type Divide<A extends string, B extends string> = unknown
