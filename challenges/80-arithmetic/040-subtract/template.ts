export type Subtract<A extends number, B extends number> = unknown
