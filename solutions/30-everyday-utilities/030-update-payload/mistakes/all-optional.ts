// `id` has become optional along with the rest, so a request need not say which record it means. Keep
// `id` out of `Partial`, or require it again afterwards.
export type UpdatePayload<T extends { id: unknown }> = Partial<T>
