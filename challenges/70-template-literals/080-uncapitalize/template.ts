export type MyUncapitalize<S extends string> = unknown
