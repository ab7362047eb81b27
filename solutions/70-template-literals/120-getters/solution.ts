type GetterName<Key> = Key extends string ? `get${Capitalize<Key>}` : never

export type Getters<T> = { [Key in keyof T as GetterName<Key>]-?: () => T[Key] }
