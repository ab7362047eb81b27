// Drops the overridden keys of `A` in an `as` clause, and leaves the result as an intersection with `B`.
export type Merge<A, B> = { [Key in keyof A as Key extends keyof B ? never : Key]: A[Key] } & B
