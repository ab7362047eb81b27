// Maps over `keyof T & string`, which leaves out other keys and copies no modifiers, so it needs no `-?`.
export type Getters<T> = { [Key in keyof T & string as `get${Capitalize<Key>}`]: () => T[Key] }
