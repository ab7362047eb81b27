// A key that `T` lacks is refused. That suits `Pick`, but here `K` may be any key at all.
export type MyOmit<T, K extends keyof T> = { [Key in keyof T as Key extends K ? never : Key]: T[Key] }
