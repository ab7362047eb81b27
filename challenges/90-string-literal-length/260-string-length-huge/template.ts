export type StringLength<S extends string> = unknown
