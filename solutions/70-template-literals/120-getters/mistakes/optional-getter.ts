// A mapped type copies `?` even when it renames the key, so the getter of an optional property has
// become optional itself. Remove that modifier.
export type Getters<T> = { [Key in keyof T as `get${Capitalize<Key & string>}`]: () => T[Key] }
