export type Getters<T> = Required<{ readonly [Key in keyof T as `get${Capitalize<Key & string>}`]: () => T[Key] }>
