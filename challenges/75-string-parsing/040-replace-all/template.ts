export type ReplaceAll<S extends string, From extends string, To extends string> = unknown
