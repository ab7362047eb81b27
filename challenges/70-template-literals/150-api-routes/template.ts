export type Route<Resource extends string> = unknown
