// A record with no `createdAt` gets through. The constraint has to ask for all of `Stored`.
/** What the server adds to a record when it saves it. */
type Stored = { id: string; createdAt: Date; updatedAt: Date }

export type CreatePayload<T extends { id: string; updatedAt: Date }> = Omit<T, keyof Stored>
