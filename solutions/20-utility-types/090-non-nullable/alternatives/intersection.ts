export type MyNonNullable<T> = T & {}
