// The properties are still required. Allowing `undefined` as a value does not let a caller leave
// the key out: that takes a modifier on the key.
export type MyPartial<T> = { [Key in keyof T]: T[Key] | undefined }
