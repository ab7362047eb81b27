// Narrowing the keys with `& string` loses number and symbol keys. It also cuts the link to `T`,
// so `?` and `readonly` are no longer copied.
export type MyPick<T, K extends keyof T> = { [Key in K & string]: T[Key] }
