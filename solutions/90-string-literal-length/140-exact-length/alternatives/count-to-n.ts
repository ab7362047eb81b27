// Counts no further than `N`, and then asks whether the string is used up.
export type HasLength<S extends string, N extends number, Seen extends 0[] = []> = Seen['length'] extends N
  ? S extends ''
    ? true
    : false
  : S extends `${infer _First}${infer Rest}`
    ? HasLength<Rest, N, [...Seen, 0]>
    : false
