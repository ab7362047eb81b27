// Infers only the first character, and gets the rest by removing that prefix.
type After<S extends string, Prefix extends string> = S extends `${Prefix}${infer Rest}` ? Rest : never

export type MyUncapitalize<S extends string> = S extends `${infer First}${string}`
  ? `${Lowercase<First>}${After<S, First>}`
  : ''
