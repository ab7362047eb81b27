// Optional properties are still optional. A mapped type over `keyof T` copies each `?` unless you
// tell it to subtract that modifier.
export type MyRequired<T> = { [Key in keyof T]: T[Key] }
