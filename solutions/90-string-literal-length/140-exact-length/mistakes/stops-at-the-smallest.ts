// With a union, only its smallest length is ever tried, because the walk ends at the first count
// that is in `N`. Finish counting, then compare.
export type HasLength<S extends string, N extends number, Seen extends 0[] = []> = Seen['length'] extends N
  ? S extends ''
    ? true
    : false
  : S extends `${infer _First}${infer Rest}`
    ? HasLength<Rest, N, [...Seen, 0]>
    : false
