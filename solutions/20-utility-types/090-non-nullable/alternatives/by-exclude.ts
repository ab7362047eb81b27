// Leaves the filtering of the union to the built-in `Exclude`.
export type MyNonNullable<T> = Exclude<T, null | undefined>
