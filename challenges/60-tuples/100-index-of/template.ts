export type IndexOf<T extends readonly unknown[], V> = unknown
