export type UpdatePayload<T extends { id?: unknown }> = Required<Pick<T, 'id'>> & Partial<Omit<T, 'id'>>
