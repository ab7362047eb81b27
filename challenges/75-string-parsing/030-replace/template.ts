export type Replace<S extends string, From extends string, To extends string> = unknown
