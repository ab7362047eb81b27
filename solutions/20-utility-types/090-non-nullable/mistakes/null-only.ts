// `undefined` gets through. It is a different type from `null`, so the test has to name both.
export type MyNonNullable<T> = T extends null ? never : T
