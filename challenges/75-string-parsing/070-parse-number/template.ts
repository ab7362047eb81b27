export type ParseNumber<S extends string> = unknown
