// The secrets are all still there. `Exclude` removes members from a union, and an account is one
// object: you need the built-in that removes keys.
export type PublicProfile<T> = Exclude<T, 'email' | 'passwordHash' | 'resetToken'>
