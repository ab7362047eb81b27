export type IsRgb<S extends string> = unknown
