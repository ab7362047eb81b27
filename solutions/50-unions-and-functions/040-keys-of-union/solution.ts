export type KeysOfUnion<U> = U extends unknown ? keyof U : never
