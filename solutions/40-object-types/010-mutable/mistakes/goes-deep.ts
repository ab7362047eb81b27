// This unlocks nested objects as well. Only the top level should change, so leave each property's
// type as it is.
export type Mutable<T> = { -readonly [Key in keyof T]: Mutable<T[Key]> }
