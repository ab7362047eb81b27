// The right keys are there, with `undefined` beside them. They are still optional in your mapped type,
// and reading an optional property adds it. Remove the modifier while you map.
export type OptionalKeys<T> = { [Key in keyof T]: {} extends Pick<T, Key> ? Key : never }[keyof T]
