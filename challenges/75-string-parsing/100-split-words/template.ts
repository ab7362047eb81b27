export type Words<S extends string> = unknown
