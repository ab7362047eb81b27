export type UpdatePayload<T extends { id: string | number }> = Pick<T, 'id'> & Partial<Omit<T, 'id'>>
