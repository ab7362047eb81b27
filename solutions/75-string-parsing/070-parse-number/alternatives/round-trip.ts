// Prints the inferred number again, and accepts it only if that gives back the same text.
export type ParseNumber<S extends string> = S extends `${infer N extends number}`
  ? `${N}` extends S
    ? N
    : never
  : never
