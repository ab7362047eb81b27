export type IsMd5<S extends string> = unknown
