export type IsEdgeUnderscored<S extends string> = unknown
