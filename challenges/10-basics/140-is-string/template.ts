export type IsString<T> = unknown
