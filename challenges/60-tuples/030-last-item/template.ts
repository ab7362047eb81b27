export type Last<T extends readonly unknown[]> = unknown
