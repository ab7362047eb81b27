// Every payload comes out as `never`. `Exclude<T, Stored>` throws away the whole record, because the
// record fits `Stored`. Remove its keys instead.
/** What the server adds to a record when it saves it. */
type Stored = { id: string; createdAt: Date; updatedAt: Date }

export type CreatePayload<T extends Stored> = Exclude<T, Stored>
