// Positions start at 0, so the one numbered `length` is just past the end and reads as `undefined`.
// Match the end of the tuple with a pattern instead.
export type Last<T extends readonly unknown[]> = T[T['length']]
