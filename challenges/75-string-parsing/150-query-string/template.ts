export type ParseQuery<S extends string> = unknown
