export type KeysOfUnion<U> = unknown
