export type At<S extends string, I extends number> = unknown
