// Turns the string into a tuple, and looks the index up as a key, with no counter.
type Chars<S extends string> = S extends `${infer First}${infer Rest}` ? [First, ...Chars<Rest>] : []

type Lookup<T, Key> = Key extends keyof T ? T[Key] : undefined

export type CharAt<S extends string, I extends number> = Lookup<Chars<S>, `${I}`>
