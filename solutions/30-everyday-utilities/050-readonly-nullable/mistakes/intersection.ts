// Neither change has survived. In an intersection a property allows `null`, or is read-only, only if
// both sides say so. Apply one change to the result of the other.
type Nullable<T> = { [Key in keyof T]: T[Key] | null }

export type ReadonlyNullable<T> = Readonly<T> & Nullable<T>
