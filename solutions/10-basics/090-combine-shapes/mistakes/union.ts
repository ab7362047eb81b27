// A union allows a value with only the fields of `T`, or only the timestamps. A saved value has to
// fit both shapes at once.
export type WithTimestamps<T> = T | { createdAt: Date; updatedAt: Date }
