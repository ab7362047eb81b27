export type First<T extends readonly unknown[]> = unknown
