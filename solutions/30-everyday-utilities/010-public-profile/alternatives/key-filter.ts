// Drops the secret keys in an `as` clause, where `Exclude` turns each of them into `never`.
type SecretKey = 'email' | 'passwordHash' | 'resetToken'

export type PublicProfile<T> = { [Key in keyof T as Exclude<Key, SecretKey>]: T[Key] }
