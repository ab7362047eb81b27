// Removes nothing from `T`: in an intersection, a key is required if either part requires it.
export type RequiredByKeys<T, K extends keyof T> = T & { [Key in K]-?: T[Key] }
