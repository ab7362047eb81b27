type Nullable<T> = { [Key in keyof T]: T[Key] | null }

export type ReadonlyNullable<T> = Readonly<Nullable<T>>
