// Every negative index gives `undefined`, because no position counted from the start is ever
// negative. Look for the minus sign in `${I}` and treat that case by itself.
type Chars<S extends string> = S extends `${infer First}${infer Rest}` ? [First, ...Chars<Rest>] : []

type Lookup<T, Key> = Key extends keyof T ? T[Key] : undefined

export type At<S extends string, I extends number> = Lookup<Chars<S>, `${I}`>
