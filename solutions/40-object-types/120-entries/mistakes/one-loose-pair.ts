// This is a single pair of any key with any value, so one setting could carry another's value. Build a
// pair for each key, and only then form the union.
export type Entry<T> = [keyof T, T[keyof T]]
