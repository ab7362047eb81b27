export type Filter<T extends readonly unknown[], V> = unknown
