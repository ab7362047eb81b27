// Puts no constraint on `T`, since `Omit` accepts keys that a type does not have.

/** What the server adds to a record when it saves it. */
type Stored = { id: string; createdAt: Date; updatedAt: Date }

export type CreatePayload<T> = Omit<T, keyof Stored>
