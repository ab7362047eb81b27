export type MyPick<T, K extends keyof T> = { [Key in K & string]: T[Key] }
