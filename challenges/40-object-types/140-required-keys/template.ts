export type RequiredKeys<T> = unknown
