// An optional key stays optional in the mapped type, so indexing it adds a bare `undefined` to the
// union. Remove the modifier while you map.
export type Entry<T> = { [Key in keyof T]: [Key, T[Key]] }[keyof T]
