// What comes out is `U`, the test, and not the member that passed it, so `1 | 2` widens to `number`
// and a circle loses its radius.
export type MyExtract<T, U> = T extends U ? U : never
