export type IsUuid<S extends string> = unknown
