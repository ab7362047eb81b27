type Changes<T> = Partial<Omit<T, 'id'>>

export type UpdatePayload<T extends { id: unknown }> = Pick<T, 'id'> & Changes<T>
