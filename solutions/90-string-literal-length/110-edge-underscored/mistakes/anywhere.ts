// An underscore in the middle counts too. With a placeholder on both sides it can be anywhere; to
// tie it to an end, it has to be the first or the last thing in the pattern.
export type IsEdgeUnderscored<S extends string> = S extends `${string}_${string}` ? true : false
