export type Includes<T extends readonly unknown[], V> = unknown
