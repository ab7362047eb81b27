export type Invert<T extends Record<keyof T, PropertyKey>> = { [Key in keyof T as T[Key]]: Key }
