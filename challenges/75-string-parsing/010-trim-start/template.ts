export type TrimStart<S extends string> = unknown
