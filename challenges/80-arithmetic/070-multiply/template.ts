export type Multiply<A extends number, B extends number> = unknown
