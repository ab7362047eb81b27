// `Array<T>` is the long spelling of `T[]`, and the order of a union does not matter.
export type ArrayOrSingle<T> = Array<T> | T
