// Strings that are too short pass. Running out of characters is not enough: the count has to be `N`
// at that moment.
export type HasLength<S extends string, N extends number, Seen extends 0[] = []> = S extends `${infer _}${infer Rest}`
  ? Seen['length'] extends N
    ? false
    : HasLength<Rest, N, [...Seen, 0]>
  : true
