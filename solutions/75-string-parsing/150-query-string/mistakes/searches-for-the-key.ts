// A pair is lost when its key is only part of a later key. Searching the text finds more than
// repeats, so compare whole keys once they are parsed.
type ParsePair<Pair extends string> = Pair extends ''
  ? {}
  : Pair extends `${infer Key}=${infer Value}`
    ? Record<Key, Value>
    : Record<Pair, ''>

type Pairs<S extends string> = S extends `${infer Pair}&${infer Rest}`
  ? Rest extends `${string}${keyof ParsePair<Pair> & string}${string}`
    ? Pairs<Rest>
    : ParsePair<Pair> & Pairs<Rest>
  : ParsePair<S>

export type ParseQuery<S extends string> = Pairs<S extends `?${infer Query}` ? Query : S>
