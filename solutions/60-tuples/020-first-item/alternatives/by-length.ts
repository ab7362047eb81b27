// Tests the length for 0, and otherwise reads position 0, with no `infer`.
export type First<T extends readonly unknown[]> = T['length'] extends 0 ? never : T[0]
