// Even `never` comes out as `false`. Once `T` is wrapped, the type that it is compared with has to be
// wrapped in the same way: a tuple is never assignable to bare `never`.
export type IsNever<T> = [T] extends never ? true : false
