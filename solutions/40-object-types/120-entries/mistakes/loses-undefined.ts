// The pair for an optional key has lost its `undefined`, because the value was read after the key was
// made required. Read the value from `T` as it was given.
export type Entry<T> = { [Key in keyof T]-?: [Key, Required<T>[Key]] }[keyof T]
