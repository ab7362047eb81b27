// The keys that were not named have lost `?` and `readonly`. Mapping over `Exclude<keyof T, K>` cuts
// the link to `T`; an `as` filter or `Omit` keeps it.
export type PartialByKeys<T, K extends keyof T> = { [Key in Exclude<keyof T, K>]: T[Key] } & { [Key in K]?: T[Key] }
