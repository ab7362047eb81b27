// The keys have become optional, which allows a missing reading or `undefined`, but not `null`. No
// built-in adds `null`, so that step needs a mapped type.
export type ReadonlyNullable<T> = Readonly<Partial<T>>
