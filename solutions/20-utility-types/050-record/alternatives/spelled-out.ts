// Writes out `string | number | symbol`, which is all that `PropertyKey` stands for.
export type MyRecord<K extends string | number | symbol, V> = { [Key in K]: V }
