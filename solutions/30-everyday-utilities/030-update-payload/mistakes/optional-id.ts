// When `id` is optional in `T`, a request can leave it out. Either let the constraint demand an `id`,
// or take its `?` off.
export type UpdatePayload<T extends { id?: unknown }> = Pick<T, 'id'> & Partial<Omit<T, 'id'>>
