export type Decrement<N extends number> = unknown
