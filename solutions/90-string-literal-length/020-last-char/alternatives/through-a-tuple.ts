// Turns the string into a tuple, since a tuple pattern can take a member from the end.
type Chars<S extends string> = S extends `${infer First}${infer Rest}` ? [First, ...Chars<Rest>] : []

export type LastChar<S extends string> = S extends unknown
  ? Chars<S> extends [...unknown[], infer Last]
    ? Last
    : never
  : never
