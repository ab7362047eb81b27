export type MyOmit<T, K extends PropertyKey> = { [Grin in Exclude<keyof T, K>]: T[Grin] }
