type SecretKey = 'email' | 'passwordHash' | 'resetToken'

export type PublicProfile<T> = { [Key in keyof T as Exclude<Key, SecretKey>]: T[Key] }
