// Mapping over keys that are computed in place, such as `keyof T & K`, drops `?` and `readonly`.
// The compiler copies modifiers only when the keys are `keyof T` itself, or a type parameter
// constrained to it.
export type MyPick<T, K extends keyof T> = { [Key in Extract<keyof T, K>]: T[Key] }
