export type PadStart<S extends string, N extends number, Char extends string> = unknown
