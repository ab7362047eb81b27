// Only the values under string keys are checked. A number or a symbol is a key of `T` too, so the
// constraint has to cover all of its keys.
export type Invert<T extends Record<keyof T & string, PropertyKey>> = { [Key in keyof T as T[Key] & PropertyKey]: Key }
