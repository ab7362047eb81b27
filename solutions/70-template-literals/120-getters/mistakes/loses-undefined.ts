// The getter of an optional property promises a value that may not be there. Make the getter
// required, but look its result up in `T` as it was.
export type Getters<T> = { [Key in keyof T as `get${Capitalize<Key & string>}`]-?: () => Required<T>[Key] }
