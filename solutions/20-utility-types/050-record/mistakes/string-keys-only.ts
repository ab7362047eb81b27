// Number and symbol keys are refused. The constraint on `K` has to allow all three kinds of key.
export type MyRecord<K extends string, V> = { [Key in K]: V }
