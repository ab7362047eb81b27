// Gives number keys a getter too, by turning each key into a string before capitalizing it.
type GetterName<Key> = Key extends string | number ? `get${Capitalize<`${Key}`>}` : never

export type Getters<T> = { [Key in keyof T as GetterName<Key>]-?: () => T[Key] }
