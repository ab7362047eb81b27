// The names are right, but each holds the value itself. A getter is a function that returns it.
export type Getters<T> = { [Key in keyof T as `get${Capitalize<Key & string>}`]-?: T[Key] }
