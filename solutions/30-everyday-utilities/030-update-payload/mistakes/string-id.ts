// A record with a numeric id is refused. The constraint should ask that `id` exists and say nothing
// about its type.
export type UpdatePayload<T extends { id: string }> = Pick<T, 'id'> & Partial<Omit<T, 'id'>>
