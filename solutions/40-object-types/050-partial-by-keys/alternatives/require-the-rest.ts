// Everything is optional in one part, and the other part demands the rest again.
export type PartialByKeys<T, K extends keyof T> = Partial<T> & Omit<T, K>
