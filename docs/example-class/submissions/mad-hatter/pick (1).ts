export type MyPick<T, K extends keyof T> = { [Hat in K & string]: T[Hat] }
