// An optional key that you map to `never` is still optional, so indexing reads it as `undefined`.
// Remove the modifier while you map.
export type RequiredKeys<T> = { [Key in keyof T]: {} extends Pick<T, Key> ? never : Key }[keyof T]
