export type BaseKeys<T, Locale extends string> = unknown
