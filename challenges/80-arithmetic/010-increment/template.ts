export type Increment<N extends number> = unknown
