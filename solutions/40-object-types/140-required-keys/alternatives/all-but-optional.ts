// Finds the optional keys, where `{}` fits the picked property, and excludes them from all the keys.
type OptionalKeys<T> = { [Key in keyof T]-?: {} extends Pick<T, Key> ? Key : never }[keyof T]

export type RequiredKeys<T> = Exclude<keyof T, OptionalKeys<T>>
