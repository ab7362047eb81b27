// A type that may lack an `id` gets through. The constraint has to require one.
export type UpdatePayload<T extends { id?: unknown }> = Pick<T, 'id'> & Partial<Omit<T, 'id'>>
