export type IsIsoDate<S extends string> = unknown
