export type MyExtract<T, U> = T extends unknown ? ([T] extends [U] ? T : never) : never
