// The named keys are still optional. Mapping over keys of `T` copies their `?`, so it has to be
// subtracted.
export type RequiredByKeys<T, K extends keyof T> = Omit<T, K> & { [Key in K]: T[Key] }
