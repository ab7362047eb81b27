// An index with no character gives `never`, which says that the lookup cannot return at all. It
// does return, as it does for an array, with `undefined`.
export type CharAt<S extends string, I extends number, Seen extends 0[] = []> = S extends `${infer First}${infer Rest}`
  ? Seen['length'] extends I
    ? First
    : CharAt<Rest, I, [...Seen, 0]>
  : never
