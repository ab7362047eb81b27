// The result has the right members, but it is still an intersection. Passing `T` through `infer` or
// `& {}` builds nothing new; go through its keys and make a fresh object.
export type Simplify<T> = T extends infer Flat ? Flat & {} : never
