// Makes an object of each pair, and lets the object of the later pairs override it with `Omit`.
type ParsePair<Pair extends string> = Pair extends ''
  ? {}
  : Pair extends `${infer Key}=${infer Value}`
    ? Record<Key, Value>
    : Record<Pair, ''>

type Override<Earlier, Later> = Omit<Earlier, keyof Later> & Later

type Pairs<S extends string> = S extends `${infer Pair}&${infer Rest}`
  ? Override<ParsePair<Pair>, Pairs<Rest>>
  : ParsePair<S>

export type ParseQuery<S extends string> = Pairs<S extends `?${infer Query}` ? Query : S>
