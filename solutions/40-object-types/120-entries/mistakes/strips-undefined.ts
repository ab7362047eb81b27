// A required key that allows `undefined` has lost it from its pair. Only a bare `undefined` among the
// pairs has to go, and that comes from the `?`, not from the values.
export type Entry<T> = { [Key in keyof T]-?: [Key, Exclude<T[Key], undefined>] }[keyof T]
