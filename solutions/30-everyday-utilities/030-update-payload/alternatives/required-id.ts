// Accepts a record whose `id` is optional, and makes it required with `Required`.
export type UpdatePayload<T extends { id?: unknown }> = Required<Pick<T, 'id'>> & Partial<Omit<T, 'id'>>
