// This lets the whole object be `null` and leaves its properties as they were. Add `null` to each
// property, inside a mapped type.
export type Nullable<T> = T | null
