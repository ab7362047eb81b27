export type UpdatePayload<T> = unknown
