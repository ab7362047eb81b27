// `NonNullable` removes too much: `null`, and the `undefined` of a key that was never optional. Removing
// the `?` already takes away the one `undefined` that should go.
export type RequiredByKeys<T, K extends keyof T> = Omit<T, K> & { [Key in K]-?: NonNullable<T[Key]> }
