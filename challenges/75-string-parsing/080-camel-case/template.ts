export type CamelCase<S extends string> = unknown
