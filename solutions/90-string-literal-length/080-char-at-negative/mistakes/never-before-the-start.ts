// Counting back past the first character gives `never`. `at` gives `undefined` beyond both ends, so
// the branch where the characters run out needs it too.
type Chars<S extends string> = S extends `${infer First}${infer Rest}` ? [First, ...Chars<Rest>] : []

type FromEnd<T, N, Seen extends 0[] = [0]> = T extends [...infer Before, infer Last]
  ? Seen['length'] extends N
    ? Last
    : FromEnd<Before, N, [...Seen, 0]>
  : never

export type At<S extends string, I extends number> = `${I}` extends `-${infer Distance extends number}`
  ? FromEnd<Chars<S>, Distance>
  : Chars<S>[I]
