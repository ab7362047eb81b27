// A required key is dropped here whenever its type allows `undefined`. Whether the key must be present
// cannot be read from `T[Key]`; test an object that has just that key.
export type RequiredKeys<T> = { [Key in keyof T]-?: undefined extends T[Key] ? never : Key }[keyof T]
