export type ReadonlyNullable<T> = { readonly [Key in keyof T]: T[Key] | null }
