// A key that only ends like a secret has gone too. Just three exact names are secret, so list them
// rather than matching a pattern.
export type PublicProfile<T> = Omit<T, 'email' | 'passwordHash' | `${string}Token`>
