export type DeepPartial<T> = unknown
