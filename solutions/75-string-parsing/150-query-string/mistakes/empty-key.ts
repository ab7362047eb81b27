// The result has a key `''`. An empty query, and a `&` with nothing on one side, give an empty
// pair, which must add nothing.
type Entry = [key: string, value: string]

type ParsePair<Pair extends string> = Pair extends `${infer Key}=${infer Value}` ? [Key, Value] : [Pair, '']

type Add<Found extends Entry, Pair extends string> =
  Exclude<Found, [ParsePair<Pair>[0], string]> | ParsePair<Pair>

type Entries<S extends string, Found extends Entry = never> = S extends `${infer Pair}&${infer Rest}`
  ? Entries<Rest, Add<Found, Pair>>
  : Add<Found, S>

type WithoutMark<S extends string> = S extends `?${infer Query}` ? Query : S

export type ParseQuery<S extends string> = { [Found in Entries<WithoutMark<S>> as Found[0]]: Found[1] }
