// @ts-nocheck
export type MyPick<T, K> = { [Grin in K]: T[Grin] }
