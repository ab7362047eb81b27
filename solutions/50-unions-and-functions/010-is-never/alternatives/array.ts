// An array stops the distribution just as a one-member tuple does.
export type IsNever<T> = T[] extends never[] ? true : false
