// Negative indexes land one character too early. `-1` is the last character, but in the reversed
// string the last character has index 0.
type Chars<S extends string> = S extends `${infer First}${infer Rest}` ? [First, ...Chars<Rest>] : []

type Backwards<S extends string> = S extends `${infer First}${infer Rest}` ? [...Backwards<Rest>, First] : []

export type At<S extends string, I extends number> = `${I}` extends `-${infer Distance extends number}`
  ? Backwards<S>[Distance]
  : Chars<S>[I]
