// The same two parts in one line, with the id held to `string | number`.
export type UpdatePayload<T extends { id: string | number }> = Pick<T, 'id'> & Partial<Omit<T, 'id'>>
