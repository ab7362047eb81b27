// Some kinds of `id` are refused. The constraint should ask that there is an `id`, and nothing
// about its type.
export type UpdatePayload<T extends { id: string | number }> = Pick<T, 'id'> & Partial<Omit<T, 'id'>>
