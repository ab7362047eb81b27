// The old type of each property is still allowed beside `boolean`. Replace it: the right of the
// colon need not mention `T` at all.
export type Booleanify<T> = { [Key in keyof T]: T[Key] | boolean }
