export type MyReadonly<T extends object> = { +readonly [Key in keyof T]: T[Key] }
