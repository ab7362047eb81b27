export type Trim<S extends string> = unknown
