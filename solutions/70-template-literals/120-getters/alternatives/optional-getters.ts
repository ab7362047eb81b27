export type Getters<T> = { [Key in keyof T as `get${Capitalize<Key & string>}`]: () => T[Key] }
