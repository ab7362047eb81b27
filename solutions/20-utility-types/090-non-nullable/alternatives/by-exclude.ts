export type MyNonNullable<T> = Exclude<T, null | undefined>
