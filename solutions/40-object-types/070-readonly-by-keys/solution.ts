type Simplify<T> = { [Key in keyof T]: T[Key] }

export type ReadonlyByKeys<T, K extends keyof T> = Simplify<Omit<T, K> & Readonly<Pick<T, K>>>
