// Everything comes out as `true`. `never` is assignable to every type, so asking whether it extends
// `T` tells you nothing: ask the question the other way round.
export type IsNever<T> = [never] extends [T] ? true : false
