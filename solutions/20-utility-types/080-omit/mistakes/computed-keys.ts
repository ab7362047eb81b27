// The right keys are left, but without their `?` and `readonly`. Keys that are computed after `in`
// have no link to `T`, so there are no modifiers to copy.
export type MyOmit<T, K extends PropertyKey> = { [Key in Exclude<keyof T, K>]: T[Key] }
