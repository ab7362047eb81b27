export type MyPick<T, K extends keyof T> = { [Claw in K]: T[Claw] }
