export type HasLength<S extends string, N extends number> = unknown
