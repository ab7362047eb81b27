// Number keys have gone missing. `Object.keys` turns them into strings, but in a type they stay
// numbers, so do not narrow the keys to `string`.
export type KeysOf<T> = keyof T & string
