export type MyPick<T, K> = unknown
