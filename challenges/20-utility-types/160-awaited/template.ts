export type MyAwaited<T> = unknown
