// Mapping over `Exclude<keyof T, K>` cuts the link to `T`, so the remaining keys lose `?` and
// `readonly`. Filter with `as`, or let a built-in do the removing.
export type StrictOmit<T, K extends keyof T> = { [Key in Exclude<keyof T, K>]: T[Key] }
