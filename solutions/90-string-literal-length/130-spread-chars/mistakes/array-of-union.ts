// The function takes any number of these characters in any order. An array of a union remembers
// neither position nor count, and a tuple remembers both.
type CharsOf<S extends string> = S extends `${infer First}${infer Rest}` ? First | CharsOf<Rest> : never

export type CharArgs<S extends string> = (...keys: CharsOf<S>[]) => void
