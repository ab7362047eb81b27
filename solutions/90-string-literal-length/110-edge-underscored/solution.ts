type EdgeUnderscored = `_${string}` | `${string}_`

export type IsEdgeUnderscored<S extends string> = S extends EdgeUnderscored ? true : false
