// A range can run from the digits on into the capitals, as hex digits do. Here they are two runs,
// and both ends have to be in the same one.
type Run = 'abcdefghijklmnopqrstuvwxyz' | '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ'

type StartingAt<S extends string, From extends string> = S extends `${string}${From}${infer After}`
  ? `${From}${After}`
  : never

type EndingAt<S extends string, To extends string> = S extends `${infer Before}${To}${string}`
  ? `${Before}${To}`
  : never

type CharsOf<S extends string> = S extends `${infer First}${infer Rest}` ? First | CharsOf<Rest> : never

export type CharRange<From extends string, To extends string> = CharsOf<EndingAt<StartingAt<Run, From>, To>>
