// The unwanted properties are still there, with the type `never`. To remove a property, turn its key
// into `never`, in an `as` clause.
export type PickByType<T, V> = { [Key in keyof T]: T[Key] extends V ? T[Key] : never }
