export type StartsWith<S extends string, P extends string> = unknown
