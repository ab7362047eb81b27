// Copies `T` with a mapped type, and intersects it with one object for each timestamp.
export type WithTimestamps<T extends object> = { [Key in keyof T]: T[Key] } & { createdAt: Date } & { updatedAt: Date }
