export type EditDistance<A extends string, B extends string> = unknown
