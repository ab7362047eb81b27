// Computing the keys in place does lose `readonly`, but it loses `?` too, and turns an array into
// a plain object. Map over `keyof T` itself, and remove just the one modifier.
export type Mutable<T> = { [Key in Extract<keyof T, PropertyKey>]: T[Key] }
