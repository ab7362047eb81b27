export type Push<T extends readonly unknown[], V> = [...T, V]
