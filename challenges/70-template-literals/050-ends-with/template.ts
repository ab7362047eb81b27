export type EndsWith<S extends string, P extends string> = unknown
