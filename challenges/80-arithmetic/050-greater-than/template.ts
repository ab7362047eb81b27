export type GreaterThan<A extends number, B extends number> = unknown
