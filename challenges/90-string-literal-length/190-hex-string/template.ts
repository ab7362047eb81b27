export type IsHex<S extends string> = unknown
