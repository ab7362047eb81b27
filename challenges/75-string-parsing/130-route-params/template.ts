export type RouteParams<Path extends string> = unknown
