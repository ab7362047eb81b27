// You get a union of objects with one key each. A conditional type on `K` runs once per member; a
// constraint checks `K` without splitting it.
export type MyRecord<K, V> = K extends PropertyKey ? { [Key in K]: V } : never
