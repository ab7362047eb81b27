// This finds the keys whose type allows `undefined`, and a required key can do that too. The `?` is
// not in `T[Key]`: test an object that has just that key.
export type OptionalKeys<T> = { [Key in keyof T]-?: undefined extends T[Key] ? Key : never }[keyof T]
