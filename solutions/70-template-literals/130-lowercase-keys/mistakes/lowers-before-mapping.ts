// The keys are lowered before the mapping begins, so `T` no longer has them and their types and
// modifiers are lost. Map over the original keys, and rename with `as`.
export type LowercaseKeys<T> = { [Key in Lowercase<keyof T & string>]: T[Key & keyof T] }
