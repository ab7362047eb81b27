// A bare `T` before `extends` distributes, and `never` is a union with no members, so neither branch
// runs and the result is `never`. Make the test see `T` as a whole.
export type IsNever<T> = T extends never ? true : false
