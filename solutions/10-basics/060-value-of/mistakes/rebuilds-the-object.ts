// The result is still an object with keys. You want a union of the values, which takes a lookup and
// no braces.
export type ValueOf<T> = { [Key in keyof T]: T[Key] }
