export type MyRecord<K extends string | number | symbol, V> = { [Key in K]: V }
