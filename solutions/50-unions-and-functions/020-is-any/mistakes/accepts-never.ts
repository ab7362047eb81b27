// `any` is not the only type that is assignable to two unrelated types at once: `never` is assignable
// to everything, and has to be told apart.
export type IsAny<T> = [T, T] extends [string, number] ? true : false
