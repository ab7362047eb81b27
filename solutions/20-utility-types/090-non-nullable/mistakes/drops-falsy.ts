// `0`, `''` and `false` are falsy, but they are real values and should stay. Only two types have to
// go.
export type MyNonNullable<T> = T extends null | undefined | 0 | '' | false ? never : T
