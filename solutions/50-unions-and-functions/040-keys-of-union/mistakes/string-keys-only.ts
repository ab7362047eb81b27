// Keeping only the keys that are strings loses the number and symbol keys, which count too.
export type KeysOfUnion<U> = U extends unknown ? keyof U & string : never
