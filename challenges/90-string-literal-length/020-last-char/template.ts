export type LastChar<S extends string> = unknown
