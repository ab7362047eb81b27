export type MyRecord<K, V> = unknown
