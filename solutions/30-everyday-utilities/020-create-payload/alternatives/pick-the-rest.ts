// Spells `Omit` out as `Pick` and `Exclude`, and asks only that the stored keys exist, whatever their types.

/** What the server adds to a record when it saves it. */
type Stored = { id: string; createdAt: Date; updatedAt: Date }

export type CreatePayload<T extends Record<keyof Stored, unknown>> = Pick<T, Exclude<keyof T, keyof Stored>>
