// A trailing underscore is missed when there is an earlier one. Splitting at `_` stops at the first
// that it finds, so ask about the end of the string directly.
export type IsEdgeUnderscored<S extends string> = S extends `${infer Before}_${infer After}`
  ? '' extends Before | After
    ? true
    : false
  : false
