export type Merge<A, B> = unknown
