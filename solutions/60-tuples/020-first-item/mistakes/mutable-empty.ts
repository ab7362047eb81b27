// `readonly []` is not assignable to `[]`, so it gets past the test for an empty tuple. Make that
// test fit both kinds.
export type First<T extends readonly unknown[]> = T extends [] ? never : T[0]
