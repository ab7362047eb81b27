type SecretKey = 'email' | 'passwordHash' | 'resetToken'

export type PublicProfile<T> = Omit<T, SecretKey>
