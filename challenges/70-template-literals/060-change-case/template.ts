export type Casings<S extends string> = unknown
