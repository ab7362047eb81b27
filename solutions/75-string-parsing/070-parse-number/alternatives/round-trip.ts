export type ParseNumber<S extends string> = S extends `${infer N extends number}`
  ? `${N}` extends S
    ? N
    : never
  : never
