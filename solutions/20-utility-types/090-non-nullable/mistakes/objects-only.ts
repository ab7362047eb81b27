// Numbers and strings have gone too. `object` means "not a primitive", which rules out far more
// than `null` and `undefined`.
export type MyNonNullable<T> = T extends object ? T : never
