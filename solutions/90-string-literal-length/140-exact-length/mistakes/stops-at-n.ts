// Strings that are too long pass. Reaching `N` only shows that there are at least that many
// characters; the string has to be used up at the same moment.
export type HasLength<S extends string, N extends number, Seen extends 0[] = []> = Seen['length'] extends N
  ? true
  : S extends `${infer _First}${infer Rest}`
    ? HasLength<Rest, N, [...Seen, 0]>
    : false
