export type CharAt<S extends string, I extends number> = unknown
