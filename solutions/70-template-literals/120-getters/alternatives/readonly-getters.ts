// Makes the getters `readonly`, and removes `?` with `Required` in place of `-?`.
export type Getters<T> = Required<{ readonly [Key in keyof T as `get${Capitalize<Key & string>}`]: () => T[Key] }>
