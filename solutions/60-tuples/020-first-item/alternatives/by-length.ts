export type First<T extends readonly unknown[]> = T['length'] extends 0 ? never : T[0]
