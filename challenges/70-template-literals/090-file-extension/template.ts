export type Extension<S extends string> = unknown
