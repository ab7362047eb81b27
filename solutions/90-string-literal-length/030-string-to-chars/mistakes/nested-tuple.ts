// The rest of the characters arrive as one nested tuple, as in `['o', ['x', []]]`. Spread the
// recursive result to put its members beside the first.
export type Chars<S extends string> = S extends `${infer First}${infer Rest}` ? [First, Chars<Rest>] : []
