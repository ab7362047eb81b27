export type MyRecord<K extends PropertyKey, V> = { [Key in K]: V }
