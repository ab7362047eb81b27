export type Simplify<T> = T extends unknown ? Pick<T, keyof T> : never
