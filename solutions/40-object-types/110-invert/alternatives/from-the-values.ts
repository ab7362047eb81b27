// Maps over the values, and searches `T` for the keys that hold each one.
type KeysHolding<T, Value> = { [Key in keyof T]: Value extends T[Key] ? Key : never }[keyof T]

export type Invert<T extends { [Key in keyof T]: PropertyKey }> = { [Value in T[keyof T]]: KeysHolding<T, Value> }
