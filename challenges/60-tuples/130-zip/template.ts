export type Zip<A extends readonly unknown[], B extends readonly unknown[]> = unknown
