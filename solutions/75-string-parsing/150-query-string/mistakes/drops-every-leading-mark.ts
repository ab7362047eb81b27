// A second `?` at the start is dropped too, but it belongs to the first key. Take the mark off
// once, outside the recursion.
type Entry = [key: string, value: string]

type ParsePair<Pair extends string> = Pair extends `${infer Key}=${infer Value}` ? [Key, Value] : [Pair, '']

type Add<Found extends Entry, Pair extends string> = Pair extends ''
  ? Found
  : Exclude<Found, [ParsePair<Pair>[0], string]> | ParsePair<Pair>

type Entries<S extends string, Found extends Entry = never> = S extends `${infer Pair}&${infer Rest}`
  ? Entries<Rest, Add<Found, Pair>>
  : Add<Found, S>

type WithoutMark<S extends string> = S extends `?${infer Query}` ? WithoutMark<Query> : S

export type ParseQuery<S extends string> = { [Found in Entries<WithoutMark<S>> as Found[0]]: Found[1] }
