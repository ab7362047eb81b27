type Simplify<T> = { [Key in keyof T]: T[Key] }

export type RequiredByKeys<T, K extends keyof T> = Simplify<Omit<T, K> & Required<Pick<T, K>>>
