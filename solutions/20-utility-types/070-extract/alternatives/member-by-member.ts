// Separates the two jobs of `T extends U`: one test splits the union, and a bracketed one checks each member.
export type MyExtract<T, U> = T extends unknown ? ([T] extends [U] ? T : never) : never
