// In an intersection, a key is required if either side requires it.
export type UpdatePayload<T extends Record<'id', unknown>> = Partial<T> & Pick<T, 'id'>
