// The right fields go, but a type that was never saved is accepted too. `Omit` does not check that the
// keys exist, so `T` needs a constraint of its own.
/** What the server adds to a record when it saves it. */
type Stored = { id: string; createdAt: Date; updatedAt: Date }

export type CreatePayload<T> = Omit<T, keyof Stored>
