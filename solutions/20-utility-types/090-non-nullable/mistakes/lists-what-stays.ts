// A `bigint` or a `symbol` is lost. A list of what may stay is easily left short, so name the two
// types that go.
export type MyNonNullable<T> = T extends string | number | boolean | object ? T : never
