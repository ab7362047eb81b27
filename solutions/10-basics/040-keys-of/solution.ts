export type KeysOf<T> = keyof T
