export type CharArgs<S extends string> = unknown
