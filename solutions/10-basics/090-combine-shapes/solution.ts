type Timestamps = { createdAt: Date; updatedAt: Date }

export type WithTimestamps<T> = T & Timestamps
