// This reaches a few hundred characters, but not 900. Bigger steps only put the limit off while
// each one waits for the result of the next: the recursive call has to be the whole branch.
type Marks<S extends string> =
  S extends `${infer A}${infer B}${infer C}${infer D}${infer E}${infer F}${infer G}${infer H}${infer Rest}`
    ? [A, B, C, D, E, F, G, H, ...Marks<Rest>]
    : S extends `${infer First}${infer Rest}`
      ? [First, ...Marks<Rest>]
      : []

export type StringLength<S extends string> = Marks<S>['length']
