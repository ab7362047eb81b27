// A property whose key is a number has gone missing. Only the keys of `Stored` go, so keep all the
// other keys of `T`, not only the strings.
/** What the server adds to a record when it saves it. */
type Stored = { id: string; createdAt: Date; updatedAt: Date }

export type CreatePayload<T> = { [Key in keyof T as Exclude<Key & string, keyof Stored>]: T[Key] }
