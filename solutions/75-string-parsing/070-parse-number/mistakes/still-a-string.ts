// The result is still the text. `${number}` only tests that a string is numeric; to get the number
// out, `infer` it with a constraint.
export type ParseNumber<S extends string> = S extends `${number}` ? S : never
