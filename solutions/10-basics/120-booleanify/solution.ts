export type Booleanify<T> = { [Key in keyof T]: boolean }
