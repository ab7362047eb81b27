// Works out the first and the last character, and asks whether `_` is among them.
type FirstChar<S> = S extends `${infer First}${string}` ? First : never

type LastChar<S, Previous = never> = S extends `${infer First}${infer Rest}` ? LastChar<Rest, First> : Previous

export type IsEdgeUnderscored<S extends string> = S extends unknown
  ? '_' extends FirstChar<S> | LastChar<S>
    ? true
    : false
  : never
