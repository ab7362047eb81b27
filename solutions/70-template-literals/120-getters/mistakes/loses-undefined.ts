// The getter of an optional property promises a value that may not be there. Look its result up in
// `T` as it was given, with its `undefined`.
export type Getters<T> = { [Key in keyof T as `get${Capitalize<Key & string>}`]-?: () => Required<T>[Key] }
