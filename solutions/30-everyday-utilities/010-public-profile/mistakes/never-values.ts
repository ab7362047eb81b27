// Giving a secret the type `never` leaves its key in the profile, where nobody can supply a value
// for it. The key itself has to go.
type SecretKey = 'email' | 'passwordHash' | 'resetToken'

export type PublicProfile<T> = { [Key in keyof T]: Key extends SecretKey ? never : T[Key] }
