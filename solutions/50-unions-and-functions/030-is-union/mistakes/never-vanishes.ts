// Distributing over `never` runs no branch, so the result is `never` and not `false`. Members can
// also disagree, which gives `boolean`. Turn the members' answers into one answer at the end.
export type IsUnion<T, Whole = T> = T extends unknown ? ([Whole] extends [T] ? false : true) : never
