export type MyCapitalize<S extends string> = unknown
