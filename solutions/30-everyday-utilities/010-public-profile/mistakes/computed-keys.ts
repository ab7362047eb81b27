// The secrets go, but so do `?` and `readonly` on the keys that stay. A mapped type over keys computed
// in place, such as `Exclude<keyof T, …>`, no longer copies modifiers from `T`.
export type PublicProfile<T> = { [Key in Exclude<keyof T, 'email' | 'passwordHash' | 'resetToken'>]: T[Key] }
