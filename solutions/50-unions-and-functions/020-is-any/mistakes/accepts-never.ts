// `never` is taken for `any`. The two have much in common: each is assignable to unrelated types at
// once, and each has every key. `never` has to be told apart.
export type IsAny<T> = [T, T] extends [string, number] ? true : false
