export type WithTimestamps<T extends object> = { [Key in keyof T]: T[Key] } & { createdAt: Date } & { updatedAt: Date }
