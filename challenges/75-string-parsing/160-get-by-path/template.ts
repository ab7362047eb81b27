export type Get<T, Path extends string> = unknown
