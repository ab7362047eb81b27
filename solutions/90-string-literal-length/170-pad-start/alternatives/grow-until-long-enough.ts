// Adds one character to the front and measures again, until the string is long enough.
type Chars<S extends string> = S extends `${infer First}${infer Rest}` ? [First, ...Chars<Rest>] : []

export type PadStart<S extends string, N extends number, Char extends string> =
  `${N}` extends keyof [unknown, ...Chars<S>] ? S : PadStart<`${Char}${S}`, N, Char>
