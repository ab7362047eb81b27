// Symbol and number keys are still in the result. To drop a key, its `as` clause must give `never`.
export type Getters<T> = { [Key in keyof T as Key extends string ? `get${Capitalize<Key>}` : Key]-?: () => T[Key] }
