type Chars<S extends string> = S extends `${infer First}${infer Rest}` ? [First, ...Chars<Rest>] : []

type Backwards<S extends string> = S extends `${infer First}${infer Rest}` ? [...Backwards<Rest>, First] : []

type Lookup<T, Key> = Key extends keyof T ? T[Key] : undefined

export type At<S extends string, I extends number> = `${I}` extends `-${infer Distance}`
  ? Lookup<[undefined, ...Backwards<S>], Distance>
  : Lookup<Chars<S>, `${I}`>
