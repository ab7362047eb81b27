// Adds `readonly` and `| null` in a single mapped type, in place of composing two.
export type ReadonlyNullable<T> = { readonly [Key in keyof T]: T[Key] | null }
