export type FirstChar<S extends string> = unknown
