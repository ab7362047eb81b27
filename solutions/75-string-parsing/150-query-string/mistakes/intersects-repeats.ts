// A repeated key gives `never`, because an intersection asks for both values at once. The earlier
// value has to be left out.
type ParsePair<Pair extends string> = Pair extends ''
  ? {}
  : Pair extends `${infer Key}=${infer Value}`
    ? Record<Key, Value>
    : Record<Pair, ''>

type Pairs<S extends string> = S extends `${infer Pair}&${infer Rest}` ? ParsePair<Pair> & Pairs<Rest> : ParsePair<S>

export type ParseQuery<S extends string> = Pairs<S extends `?${infer Query}` ? Query : S>
