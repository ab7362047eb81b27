// Short strings are counted, and the compiler gives up at about 49 characters. Something is wrapped
// round the recursive call, so every step waits for the next. Make the call the whole branch, and
// carry the count along with it.
type Chars<S extends string> = S extends `${infer First}${infer Rest}` ? [First, ...Chars<Rest>] : []

export type StringLength<S extends string> = Chars<S>['length']
