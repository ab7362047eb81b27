// A value that cannot be a key is accepted here without a word. Only a constraint on `T` makes it an
// error at the place where the type is used.
export type Invert<T> = { [Key in keyof T as T[Key] extends PropertyKey ? T[Key] : never]: Key }
