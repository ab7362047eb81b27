// The number of arguments is right, but each may be any string. Put the character itself into the
// tuple.
type Slots<S extends string> = S extends `${infer _First}${infer Rest}` ? [string, ...Slots<Rest>] : []

export type CharArgs<S extends string> = (...keys: Slots<S>) => void
