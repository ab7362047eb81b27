// Takes five characters at each step while it can, so it needs about a fifth of the steps.
export type StringLength<S extends string, Seen extends string[] = []> =
  S extends `${infer A}${infer B}${infer C}${infer D}${infer E}${infer Rest}`
    ? StringLength<Rest, [...Seen, A, B, C, D, E]>
    : S extends `${infer First}${infer Rest}`
      ? StringLength<Rest, [...Seen, First]>
      : Seen['length']
