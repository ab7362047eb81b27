// The right fields are left, but without their `?` and `readonly`. Keys that are computed after `in`
// have no link to `T`, so there are no modifiers to copy.
/** What the server adds to a record when it saves it. */
type Stored = { id: string; createdAt: Date; updatedAt: Date }

export type CreatePayload<T> = { [Key in Exclude<keyof T, keyof Stored>]: T[Key] }
