// The right keys come out, but a misspelled one is silently ignored. Only a constraint on `K` can
// make it an error at the place where the type is used.
export type MyPick<T, K> = { [Key in keyof T as Key extends K ? Key : never]: T[Key] }
