export type CamelCaseKeys<T> = unknown
