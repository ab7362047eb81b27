export type RequiredByKeys<T, K extends keyof T> = T & { [Key in K]-?: T[Key] }
