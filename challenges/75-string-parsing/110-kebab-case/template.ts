export type KebabCase<S extends string> = unknown
