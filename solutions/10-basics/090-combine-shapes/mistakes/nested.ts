// `T` has ended up inside a property. Its own properties should sit beside the timestamps, so join
// the two types.
export type WithTimestamps<T> = { data: T; createdAt: Date; updatedAt: Date }
