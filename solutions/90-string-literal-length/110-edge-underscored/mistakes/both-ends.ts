// One pattern with an underscore at each end demands both, and needs two characters to do it.
// Either end is enough, which takes two patterns.
export type IsEdgeUnderscored<S extends string> = S extends `_${string}_` ? true : false
