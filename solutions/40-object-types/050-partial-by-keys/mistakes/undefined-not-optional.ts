// Allowing `undefined` does not make a key optional: it still has to be written. The named keys need
// a real `?`, and so an object type of their own.
export type PartialByKeys<T, K extends keyof T> = { [Key in keyof T]: Key extends K ? T[Key] | undefined : T[Key] }
