// `id` has lost its `readonly`, because it was written afresh. Take the whole property from `T`, not
// only its type.
export type UpdatePayload<T extends { id: unknown }> = { id: T['id'] } & Partial<Omit<T, 'id'>>
