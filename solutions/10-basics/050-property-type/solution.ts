export type PropertyType<T, K extends keyof T> = T[K]
