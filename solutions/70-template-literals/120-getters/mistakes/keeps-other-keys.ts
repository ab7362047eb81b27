// Symbol and number keys come through under their own names. To drop a key, its `as` clause must
// give `never`.
export type Getters<T> = { [Key in keyof T as Key extends string ? `get${Capitalize<Key>}` : Key]-?: () => T[Key] }
