// `Key & string` drops the other keys without a helper. With no `-?`, an optional key gets an optional getter.
export type Getters<T> = { [Key in keyof T as `get${Capitalize<Key & string>}`]: () => T[Key] }
