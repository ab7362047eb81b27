// The lookups are right, but an unknown key is accepted. A test after the `=` can only choose a
// result; to refuse an argument, put a constraint on `K` inside the angle brackets.
export type PropertyType<T, K> = K extends keyof T ? T[K] : never
