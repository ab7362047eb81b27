// Leaving `readonly` out does not remove it: a mapped type over `keyof T` copies it from `T`. It has
// to be subtracted.
export type Mutable<T> = { [Key in keyof T]: T[Key] }
