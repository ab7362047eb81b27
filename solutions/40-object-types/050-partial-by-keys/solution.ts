type Simplify<T> = { [Key in keyof T]: T[Key] }

export type PartialByKeys<T, K extends keyof T> = Simplify<Omit<T, K> & Partial<Pick<T, K>>>
