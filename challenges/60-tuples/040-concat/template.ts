export type Concat<A extends readonly unknown[], B extends readonly unknown[]> = unknown
