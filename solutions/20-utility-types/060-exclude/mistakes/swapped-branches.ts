// This keeps the members that match `U` and drops the others. It is the matching ones that should
// disappear.
export type MyExclude<T, U> = T extends U ? T : never
