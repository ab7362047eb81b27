export type ElementOf<T extends readonly unknown[]> = T[number]
