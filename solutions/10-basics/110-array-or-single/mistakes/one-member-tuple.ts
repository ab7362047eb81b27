// `[T]` is a tuple with exactly one member. For an array of any length, the brackets go after the
// type.
export type ArrayOrSingle<T> = T | [T]
