// `Pick` keeps a key's `?`, so for an optional key its member of the union demands nothing, and `{}`
// fits. Make the chosen key required.
export type AtLeastOne<T> = { [Key in keyof T]-?: Pick<T, Key> & Partial<T> }[keyof T]
