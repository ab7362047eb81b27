export type KeysOf<T> = unknown
