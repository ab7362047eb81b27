export type SnakeCase<S extends string> = unknown
