export type OptionalKeys<T> = unknown
