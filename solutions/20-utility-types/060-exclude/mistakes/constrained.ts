// `U` is refused unless it is part of `T`. It may be wider than `T`'s members, or unrelated to
// them, so it needs no constraint.
export type MyExclude<T, U extends T> = T extends U ? never : T
