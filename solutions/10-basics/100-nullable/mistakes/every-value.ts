// Each property allows the types of all the properties. Inside the loop, look up the current key
// and not all of `keyof T`.
export type Nullable<T> = { [Key in keyof T]: T[keyof T] | null }
