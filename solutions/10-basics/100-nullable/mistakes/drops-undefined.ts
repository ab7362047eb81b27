// A property that allowed `undefined` no longer does. Add `null` to each property's type, and take
// nothing away.
export type Nullable<T> = { [Key in keyof T]: NonNullable<T[Key]> | null }
